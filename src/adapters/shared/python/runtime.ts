import { type AdapterContext, PmbotError, type Runtime } from '../../../api/index.js';
import { parseRequirement } from '../../../toolkit/datasources/python/requirement.js';
import { assumeRuntime } from '../../../toolkit/runtime.js';
import { highest, matches, pep440 } from '../../../toolkit/versioning/pep440.js';

const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]+|not\s+in\b|[\w.]+/g;
const MINOR_VERSIONS = ['2.7', ...Array.from({ length: 40 }, (_value, minor) => `3.${minor}`)];

function comparisonMayHold([left = '', operator = '', right = '']: string[], python: string): boolean {
  const valueOf = (token: string): string | undefined => {
    if (token === 'python_full_version') return python;
    if (token === 'python_version') return python.split('.').slice(0, 2).join('.');
    return /^["']/.test(token) ? token.slice(1, -1) : undefined;
  };
  const [a, b] = [valueOf(left), valueOf(right)];
  if (a === undefined || b === undefined) return true;
  return operator.endsWith('in') ? b.includes(a) === (operator === 'in') : matches(a, operator + b);
}

/** Whether a marker can be true on this Python, on some platform. */
export function mayHold(marker: string | undefined, python: string): boolean {
  const tokens: string[] = [...(marker?.match(TOKEN) ?? [])];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  function expression(): boolean {
    let [earlier, latest] = [false, operand()];
    for (;;) {
      if (take('and')) latest = operand() && latest;
      else if (take('or')) [earlier, latest] = [earlier || latest, operand()];
      else return earlier || latest;
    }
  }
  function operand(): boolean {
    if (!take('(')) return comparisonMayHold(tokens.splice(0, 3), python);
    const value = expression();
    take(')');
    return value;
  }
  return expression();
}

/** The Pythons on which all these markers can be true, oldest first. */
export function pythonsWhere(markers: readonly (string | undefined)[], floor?: string): string[] {
  const named = [floor, ...markers].join(' ').match(/\b\d+\.\d+\.\d+\b/g) ?? [];
  return [...MINOR_VERSIONS.map((version) => `${version}.0`), ...named]
    .filter((python) => markers.every((marker) => mayHold(marker, python)))
    .sort((a, b) => pep440.compare(a, b));
}

/** The oldest Python that installs something with these markers, in a project that starts at `floor`. */
export function oldestPython(markers: readonly (string | undefined)[], floor: string): string {
  const pythons = pythonsWhere(markers, floor);
  return pythons.find((python) => pep440.compare(python, floor) >= 0) ?? pythons.at(-1) ?? floor;
}

/** The lower bound of a `requires-python`. Upper bounds say little, and uv passes over them too. */
export function pythonFloor(requiresPython: unknown): string | undefined {
  if (typeof requiresPython !== 'string') return undefined;
  const bounds = (parseRequirement(`python ${requiresPython}`)?.clauses ?? [])
    .filter(({ operator }) => !['<', '<=', '!='].includes(operator))
    .map(({ version }) => version.replace(/\.\*$/, ''));
  return highest(bounds.filter((version) => pep440.isValid(version)));
}

/** The newest patch release that a name such as `3.9` can stand for. */
export function asInterpreter(version: string): string {
  return /^\d+\.\d+$/.test(version) ? `${version}.99` : version;
}

export function assertRuntime({ runtime }: AdapterContext): void {
  if (runtime === undefined || runtime === 'any' || pep440.isValid(runtime)) return;
  throw new PmbotError(`runtime is ${runtime}, which is not a version of Python.`, 'bad-runtime', {
    remedy: 'Write it as in "3.12", or "any".',
  });
}

/** The declared Python, or the one that the entry's `runtime` puts in its place. */
export function assumePython(context: AdapterContext, declared: Runtime | undefined): Runtime | undefined {
  const runtime = assumeRuntime(context, 'Python', declared);
  return runtime && runtime !== declared ? { ...runtime, version: asInterpreter(runtime.version) } : runtime;
}

/** Whether it is certain that some environment meets both markers. Platforms are not compared. */
export function overlap(a: string | undefined, b: string | undefined): boolean {
  if (!a || !b || a === b) return true;
  return (
    ![a, b].every((marker) => /platform|os_|implementation/.test(marker)) && pythonsWhere([a, b]).length > 0
  );
}
