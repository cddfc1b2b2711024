import validRange from 'semver/ranges/valid.js';

const NODE_LINES: Record<string, string> = {
  'lts/gallium': '16',
  'lts/hydrogen': '18',
  'lts/iron': '20',
  'lts/jod': '22',
  'lts/krypton': '24',
};

/** The numbers in `v22.1.0`, `ruby-3.3.1` or `temurin-21.0.2+13`. Another implementation's, such as PyPy's, are none. */
export function numbersOf(written: string): string | undefined {
  if (/^(pypy|graalpy|jruby|truffleruby|nightly|beta|stable|(mini|ana)(conda|forge))/.test(written))
    return undefined;
  return (
    NODE_LINES[written.toLowerCase()] ?? /(?:^v?|-|^go|^openjdk64-)(\d+(?:\.\d+){0,2})/.exec(written)?.[1]
  );
}

/** `1.8.0_392` is Java 8, and `17.0.2` is 17. */
export const javaRelease = (version: string): string => version.replace(/^1\./, '').replace(/\D.*/, '');

/** The first parts of a version: the line of `3.12.4` with two is `3.12`. */
export const lineOf = (version: string, parts: number): string =>
  version.split('.').slice(0, parts).join('.');

function term(operator: string, version: string): string {
  const parts = version.split('.');
  const whole = [...parts, '0', '0'].slice(0, 3).join('.');
  if (operator === '!=') return '';
  if (operator.startsWith('~')) return `>=${whole} ${lineOf(version, Math.max(1, parts.length - 1))}`;
  return /^[<>]/.test(operator) ? operator + whole : operator.replace(/=+/, '') + version;
}

/** A constraint of Python, Composer or RubyGems as a range of semver, exact enough for a runtime's version. */
export function rangeOf(constraint: string): string | undefined {
  if (!/\d/.test(constraint)) return undefined;
  const alternatives = constraint
    .split(/\|+/)
    .map((part) =>
      [
        ...part
          .replace(/(\S+) - (\S+)/, '>=$1 <$2.999')
          .matchAll(/([<>=!~^]*)\s*v?(\d+(?:\.\d+){0,2})[\w.*-]*/g),
      ]
        .map(([, operator = '', version = '']) => term(operator, version))
        .join(' '),
    );
  return validRange(alternatives.join(' || ')) ?? undefined;
}
