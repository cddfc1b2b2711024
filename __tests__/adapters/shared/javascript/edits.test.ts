import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import semver from 'semver';
import { moveRange } from '../../../../src/adapters/shared/javascript/ranges.js';
import { setJsonOrYamlStrings } from '../../../../src/adapters/shared/javascript/yaml.js';

const SEEDED = { seed: 7, numRuns: 200 };
const version = fc.tuple(fc.nat(12), fc.nat(12), fc.nat(12)).map((numbers) => numbers.join('.'));

test.each([
  ['^1.0.0', '2.3.4', '^2.3.4'],
  ['~1.0', '2.3.4', '~2.3'],
  ['1', '2.3.4', '2'],
  ['1.x', '2.3.4', '2.x'],
  ['1.0.*', '2.3.4', '2.3.*'],
  ['= v1.0.0', '2.3.4', '= v2.3.4'],
  ['>=1.0.0', '2.3.4', '>=2.3.4'],
  ['^1.0.0-beta.1', '1.0.0-beta.2', '^1.0.0-beta.2'],
  ['^1.0.0-beta.1', '1.0.0', '^1.0.0'],
  ['*', '2.3.4', '*'],
  ['', '2.3.4', ''],
  ['>=1.2 <3', '2.3.4', '>=1.2 <3'],
  ['>=1.2.0 <2.0.0', '2.3.4', '>=1.2.0 <3.0.0'],
  ['>=1.2 <1.5', '2.3.4', '>=1.2 <2.4'],
  ['>=1.0.0 <2.0.0-0', '2.3.4', '>=1.0.0 <3.0.0-0'],
  ['<=1.5.0', '2.3.4', '<=2.3.4'],
  ['1.0.0 - 1.5', '2.3.4', '1.0.0 - 2.3'],
  ['^0.9 || ^1.0', '2.3.4', '^0.9 || ^1.0 || ^2.3'],
  ['^1.0.0 >=1.2.0', '2.3.4', undefined],
])('%j moved to %s is %j', (range, to, expected) => {
  expect(moveRange(range, to)).toBe(expected);
});

test('a moved range admits the version and differs only in its numbers; a widened one loses nothing', () => {
  const operator = fc.constantFrom('', '^', '~', '>=', '=', '~ ', 'v');
  fc.assert(
    fc.property(operator, version, version, fc.integer({ min: 1, max: 3 }), (sign, a, b, precision) => {
      const [from, to] = semver.sort([a, b]);
      const range = sign + from!.split('.').slice(0, precision).join('.');
      const [moved, widened] = [moveRange(range, to!)!, moveRange(range, to!, true)!];
      expect(moved.replace(/\d+/g, '#')).toBe(range.replace(/\d+/g, '#'));
      expect([semver.satisfies(to!, moved), semver.satisfies(to!, widened)]).toEqual([true, true]);
      expect(widened.startsWith(range)).toBe(true);
    }),
    SEEDED,
  );
});

test("only the version's bytes change in a manifest or a catalog", () => {
  const [newline, indent] = [fc.constantFrom('\n', '\r\n'), fc.constantFrom(' ', '    ')];
  const quote = fc.constantFrom('', "'", '"');
  fc.assert(
    fc.property(newline, indent, quote, fc.boolean(), version, version, (end, pad, mark, ends, from, to) => {
      const files = {
        'a.yaml': (spec: string) => [
          `other: { a: ^${from} } # ^${from}`,
          'catalog:',
          `${pad}b: ^${from}`,
          `${pad}a:${pad}${mark}^${spec}${mark}${pad}# é`,
        ],
        'a.json': (spec: string) => [
          `{"other": {"a": "^${from}"}, "é": "\\u00e9",`,
          `\t"catalog"${pad}:{"b":"^${from}",${pad}"a": "^${spec}"}}`,
        ],
      };
      for (const [file, lines] of Object.entries(files)) {
        const text = (spec: string) => lines(spec).join(end) + (ends ? end : '');
        expect(setJsonOrYamlStrings(file, text(from), [{ path: ['catalog', 'a'], value: `^${to}` }])).toBe(
          text(to),
        );
      }
    }),
    SEEDED,
  );
});
