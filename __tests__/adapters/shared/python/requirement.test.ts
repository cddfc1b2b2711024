import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { applyEdits } from '../../../../src/toolkit/files/edits.js';
import { readIndexPage, versionOfFile } from '../../../../src/toolkit/datasources/python/index-page.js';
import { admits, parseRequirement } from '../../../../src/toolkit/datasources/python/requirement.js';
import { moveRequirement } from '../../../../src/adapters/shared/python/ranges.js';
import { oldestPython, pythonFloor } from '../../../../src/adapters/shared/python/runtime.js';
import { pep440 } from '../../../../src/toolkit/versioning/pep440.js';

const move = (text, wanted, raiseFloor = true) =>
  applyEdits(text, moveRequirement(parseRequirement(text)!, wanted, raiseFloor));

test.each([
  ['A.b[x] == 1.0 ; python_version == "1.0"', '1.2.3', 'A.b[x] == 1.2.3 ; python_version == "1.0"'],
  ['a (>=1.0, <2)', '2.4.1', 'a (>=2.4, <3)'],
  ['a>=1.0.0,<1.5.0,!=1.1', '1.6.2', 'a>=1.6.2,<1.7.0,!=1.1'],
  ['a>1,<=1.5', '1.6.2', 'a>1,<=1.6.2'],
  ['a~=1.4', '2.1.3', 'a~=2.1'],
  ['a~=1.4.0', '1.5', 'a~=1.5.0'],
  ['a==1.4.*', '1.5.2', 'a==1.5.*'],
  ['a>=1.0b1', '1.1b2', 'a>=1.1b2'],
  ['a==2.0+cpu', '2.1+cpu', 'a==2.1+cpu'],
  ['a>=2.0', '2.1+cpu', 'a>=2.1'],
  ['a>=1.0', '1!0.2.1', 'a>=1!0.2'],
  ['a', '2.0', 'a'],
])('%s moves to %s as %s', (text, wanted, expected) => {
  expect(move(text, wanted)).toBe(expected);
});

test('a moved requirement admits the version, and only its versions change', () => {
  const version = fc.array(fc.nat(12), { minLength: 2, maxLength: 4 }).map((numbers) => numbers.join('.'));
  const space = fc.constantFrom('', ' ', '\t');
  const clause = fc
    .tuple(space, fc.constantFrom('==', '~=', '>=', '<', '<='), space, version)
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(clause, { maxLength: 3 }), version, fc.boolean(), (clauses, step, raiseFloor) => {
      const [text, wanted] = [`Na.me[x1]${clauses.join(',')} ; os_name == "1.0"`, `13.${step}`];
      const moved = move(text, wanted, raiseFloor);
      const frame = (requirement) => requirement.replace(/(?<=[=<>]\s*)[\d.]+/g, '');
      expect(frame(moved)).toBe(frame(text));
      expect(admits(parseRequirement(moved)!.clauses, wanted)).toBe(true);
    }),
    { seed: 440 },
  );
});

test.each([
  ['0.3', '0.4', 'minor'],
  ['1.0', '1.0.post1', 'patch'],
  ['1.9.9', '2', 'major'],
  ['2024.1', '1!2024.1', 'major'],
])('%s to %s is %s', (from, to, bump) => {
  expect(pep440.bump(from, to)).toBe(bump);
});

test.each([
  [undefined, '3.9'],
  ['python_version >= "3.11"', '3.11.0'],
  ['python_version > "3.9" and sys_platform == "win32"', '3.10.0'],
  ['python_version >= "3.12" or (os_name == "nt" and "3.10" <= python_version)', '3.10.0'],
  ["python_full_version == '3.10.*'", '3.10.0'],
  ["python_full_version >= '3.9.2'", '3.9.2'],
  ['python_version not in "3.9 3.10"', '3.11.0'],
  ['python_version < "3.8"', '3.7.0'],
])('in a project for Python 3.9, the marker %s starts at %s', (marker, oldest) => {
  expect(pep440.compare(oldestPython([marker], '3.9'), oldest)).toBe(0);
});

test('only lower bounds of requires-python count', () => {
  expect(['>=3.7,!=3.9.0,<4', '~=3.10', '>=3.6.*', '<3', 'any'].map(pythonFloor)).toEqual([
    '3.7',
    '3.10',
    '3.6',
    undefined,
    undefined,
  ]);
});

test.each([
  ['A.b-1.0.tar.gz', '1.0'],
  ['a_b-1.0-1-py3-none-any.whl', '1.0'],
  ['a-b-1.0-rc1.zip', '1.0-rc1'],
  ['a-b-c-1.0.tar.gz', undefined],
  ['a_b-1.0-py2.7.egg', undefined],
])('%s is a-b at %s', (filename, version) => {
  expect(versionOfFile(filename, 'a-b')).toBe(version);
});

test('reads HTML as indexes write it', () => {
  const page = `<A data-requires-python=">=3.9" HREF='/f/a-1%2Bcpu.zip?x=1&amp;y' data-yanked data-core-metadata=true>`;
  expect(readIndexPage(page, 'http://index.test/a/')).toEqual([
    {
      filename: 'a-1+cpu.zip',
      requiresPython: '>=3.9',
      yanked: true,
      metadataUrl: 'http://index.test/f/a-1%2Bcpu.zip.metadata?x=1&y',
    },
  ]);
  expect(() => readIndexPage('{"error": 1}', '')).toThrow('other than a list of files');
});
