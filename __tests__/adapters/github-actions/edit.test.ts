import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { listDeclared } from '../../../src/adapters/github-actions/dependencies.js';
import { moveUses } from '../../../src/adapters/github-actions/edit.js';
import { findUses } from '../../../src/adapters/github-actions/uses.js';

const [OLD, NEW] = ['a'.repeat(40), 'b'.repeat(40)];

function move(text: string, current: string, wanted: string) {
  const { meta } = listDeclared([{ file: 'f', uses: findUses(text, 'f') }]).find(
    ({ name }) => name === 'o/a',
  )!;
  const update = { name: 'o/a', current, wanted, meta: { ...meta, commits: new Map([[wanted, NEW]]) } };
  return moveUses(text, 'f', [update]);
}

// USE is the value, NOTE its comment, and DECOY the old value where it is not a reference.
const LAYOUTS = [
  'jobs:\n  a:\n    steps:\n      - uses:   USE NOTE\n        with:\n          uses: DECOY',
  '# é 😀 uses: DECOY\njobs:\n  a:\n    "uses": USE\tNOTE\n',
  'runs:\n  steps:\n  - run: |\n      uses: DECOY\n  - { uses: USE, id: x } NOTE\n',
  'jobs:\n  a:\n    steps:\n    - &step\n      uses: &use USE NOTE\n    - *step\n    - uses: *use\n',
  'jobs:\n  a:\n    uses:\n      USE NOTE\n  b:\n    uses: o/ab@v1.0.0\n',
];

it('changes only the ref and the version in its comment', () => {
  const version = fc.tuple(fc.nat(20), fc.nat(20), fc.nat(20)).map((numbers) => `v${numbers.join('.')}`);
  const property = fc.property(
    fc.constantFrom(...LAYOUTS),
    fc.constantFrom('', '"', "'"),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom(
      '',
      '# %',
      '#%',
      '#  tag=%',
      '# pin@%',
      '# ratchet:o/a@%',
      '# renovate: tag=%',
      '# %. See 1.0',
    ),
    fc.record({ pinned: fc.boolean(), from: version, to: version }),
    (layout, quote, lineEnd, note, { pinned, from, to }) => {
      const write = (tag: string, commit: string) =>
        layout
          .replace('USE', `${quote}o/a/sub@${pinned ? commit : tag}${quote}`)
          .replace('NOTE', note.replace('%', tag))
          .replace('DECOY', `o/a/sub@${pinned ? OLD : from}`)
          .replaceAll('\n', lineEnd);
      expect(move(write(from, OLD), from, to)).toBe(write(to, NEW));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  [`o/a@${OLD} # v1`, `o/a@${NEW} # v2.0.0`],
  [`o/a@${OLD} # 1.0.0`, `o/a@${NEW} # 2.0.0`],
  [`o/a@${OLD} # 3 jobs need it`, `o/a@${NEW} # 3 jobs need it`],
  [`o/a@${OLD} # node-20 only`, `o/a@${NEW} # node-20 only`],
  [`o/a@${OLD} # 2024-05-01`, `o/a@${NEW} # 2024-05-01`],
  ['o/a@v1.0.0 # v0.9.0 had a bug', 'o/a@v2.0.0 # v0.9.0 had a bug'],
  [`>- # v1.0.0\n      o/a@${OLD}`, `>- # v2.0.0\n      o/a@${NEW}`],
])('turns %s into %s', (before, after) => {
  const workflow = (use: string) => `jobs:\n  a:\n    uses: ${use}\n`;
  expect(move(workflow(before), 'v1.0.0', 'v2.0.0')).toBe(workflow(after));
});
