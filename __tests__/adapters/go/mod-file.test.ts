import { expect, test } from '@jest/globals';
import { detect } from '../../../src/adapters/go/detect.js';
import { parseModFile } from '../../../src/toolkit/datasources/go/mod-file.js';
import {
  compareGoVersions,
  goVersioning,
  needsNewerGo,
  pathOfMajor,
} from '../../../src/toolkit/versioning/go.js';

test('reads blocks, quotes, comments and CRLF', () => {
  const text = `// Deprecated: use
// another.
module "example.test/m" // why
go 1.22
require(
  // a v9.9.9
  a v1.0.0// indirect; for now
  \`b\` v2.0.0+incompatible // not indirect
)
exclude ()
replace a v1.0.0 => "../my a"
replace b => c v1.0.0
retract [v1.0.0,v1.0.5] // broken
retract v1.1.0`;
  expect(parseModFile(text.replaceAll('\n', '\r\n'))).toEqual({
    module: 'example.test/m',
    deprecated: 'use another. why',
    go: '1.22',
    requires: [
      { name: 'a', version: 'v1.0.0', indirect: true },
      { name: 'b', version: 'v2.0.0+incompatible', indirect: false },
    ],
    excludes: [],
    replaces: [
      { name: 'a', version: 'v1.0.0', folder: '../my a' },
      { name: 'b', target: { name: 'c', version: 'v1.0.0' } },
    ],
    retracts: [
      { low: 'v1.0.0', high: 'v1.0.5' },
      { low: 'v1.1.0', high: 'v1.1.0' },
    ],
    tools: [],
    uses: [],
  });
});

test('detects workspaces and lone modules, not members or test data', () => {
  const paths = [
    'go.mod',
    'work/go.work',
    'work/go.mod',
    'work/a/go.mod',
    'work/b/go.mod',
    'x/testdata/go.mod',
  ];
  expect(detect({ paths, read: () => 'use (\n\t.\n\t./a/\n)\n' })).toEqual(['.', 'work', 'work/b']);
});

test("orders Go's own versions, and lets only go lines from 1.21 on bind", () => {
  const ordered = ['1.9', '1.21', '1.21beta1', '1.21rc1', '1.21rc2', '1.21.0', '1.21.10', 'go1.22.0 X:none'];
  expect(ordered.toReversed().sort(compareGoVersions)).toEqual(ordered);
  expect(['1.20', '1.21', undefined].map((needed) => needsNewerGo(needed, '1.16'))).toEqual([
    false,
    true,
    false,
  ]);
  expect(['1.22', '1.22.0'].map((needed) => needsNewerGo(needed, '1.22'))).toEqual([false, true]);
});

test.each([
  ['v0.3.0', 'v0.4.0', 'minor'],
  ['v0.9.0', 'v1.0.0', 'major'],
  ['v2.0.0+incompatible', 'v3.0.0+incompatible', 'major'],
  ['v1.2.4-0.20200101000000-aaaaaaaaaaaa', 'v1.2.4', 'patch'],
  ['v0.0.0-20200101000000-aaaaaaaaaaaa', 'v0.0.0-20210101000000-bbbbbbbbbbbb', 'minor'],
])('%s to %s is a %s step', (from, to, bump) => {
  expect(goVersioning.bump(from, to)).toBe(bump);
});

test.each([
  ['example.test/m', 'example.test/m/v3'],
  ['example.test/m/v2', 'example.test/m/v3'],
  ['gopkg.in/m.v2', 'gopkg.in/m.v3'],
])('the third major version of %s is %s', (path, expected) => {
  expect(pathOfMajor(path, 3)).toBe(expected);
});
