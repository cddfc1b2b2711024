import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempDir } from '../../support/repository.js';
import { toyEntry, toyProject } from '../../support/toy.js';
import { withForge } from '../../support/toy-forge.js';
import { BRANCH, branchPushes, commentsOn, copyIn, depsOn, registry, statesOf, tipOf } from './story.js';

// How far a person's decision reaches. None of it depends on the kind of forge.

const releases = { a: ['1.1.0'], b: ['1.1.0'] };
const AUTO_MERGE = { actions: [{ name: 'auto-merge' }] };

// Lists a package once for each manifest that has it, as the adapters do for workspaces.
const WORKSPACES = `
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const FILES = ['one.txt', 'two.txt', 'three.txt'];
module.exports = { name: 'toy', type: 'pm', core: class {
  getPackageManagerType() { return 'toy'; }
  listTrackedFiles() { return FILES; }
  async listDependencies() {
    return FILES.filter(existsSync).map((file) =>
      ({ name: 'left', current: readFileSync(file, 'utf8').split(' ')[1], wanted: '1.1.0', latest: '1.1.0', files: [file] }));
  }
  async update({ files, wanted }) { writeFileSync(files[0], 'left ' + wanted); }
} };`;

test('a revert in one of several manifests sticks, and a new manifest with the old version is no revert', () => {
  const files = {
    ...toyProject({ releases: {}, entry: AUTO_MERGE }),
    'toy.cjs': WORKSPACES,
    'one.txt': 'left 1.0.0',
    'two.txt': 'left 1.0.0',
  };
  return withForge('github', files, async (forge, run) => {
    const last = async () => (await run()).entry.dependencyUpdates.at(-1);
    await run();
    forge.person.commit('main', { 'three.txt': 'left 1.0.0' });
    expect(await last()).toMatchObject({ status: 'success' });
    forge.person.commit('main', { 'three.txt': 'left 1.0.0' });
    expect(await last()).toMatchObject({ reason: { code: 'reverted' } });
  });
});

test.each(['before', 'after'])('a close declines a version that a hook chose %s the plan', (when) => {
  const hook = `module.exports = class { constructor(pmbot) { this.hooks = { '${when}:update:plan': () => {
    pmbot.state.packageManagerUpdates[0].dependencyUpdates[0].dependency.wanted = '1.0.7'; } }; } };`;
  const files = toyProject({ releases: { a: ['1.1.0'] }, config: { plugins: ['./toy.cjs', './hook.cjs'] } });
  return withForge('gitlab', { ...files, 'hook.cjs': hook }, async (forge, run) => {
    await run();
    forge.person.close(forge.mergeRequests[0]);
    expect([(await run()).updates.a.reason.code, statesOf(forge.mergeRequests)]).toEqual([
      'declined',
      ['closed'],
    ]);
  });
});

test('a reverted version does not come back with its group, and --retry outlasts a change of branch', () => {
  const files = toyProject({ releases, entry: { groups: { name: 'all', patterns: '.' } } });
  return withForge('github', files, async (forge, run) => {
    await run();
    forge.person.revert(forge.person.merge(forge.mergeRequests[0]));
    const { updates } = await run([], registry({ ...releases, b: ['1.1.0', '1.2.0'] }));
    expect(updates.b.reason).toMatchObject({ code: 'reverted', message: expect.stringContaining('a 1.1.0') });

    await run(['--retry']);
    await run(['--combine']);
    await run(['--combine']);
    expect(statesOf(forge.mergeRequests)).toEqual(['merged', 'closed', 'open']);
  });
});

test("a second config stops before it touches the first one's branch", () => {
  const files = toyProject({ releases });
  const other = toyProject({ releases, config: { packageManagers: [toyEntry({ directory: 'web' })] } })[
    '.pmbot.yml'
  ];
  return withForge('gitlab', { ...files, ...copyIn('web', files), 'web.yml': other }, async (forge, run) => {
    await run(['--combine']);
    const { code, entry } = await run(['--combine', '--config', 'web.yml']);
    expect([code, entry.error.code, branchPushes(forge), statesOf(forge.mergeRequests)]).toEqual([
      1,
      'branch-shared',
      [],
      ['open'],
    ]);
  });
});

test('a request that a person has given another target is left alone, with a word', () =>
  withForge('github', toyProject({ releases }), async (forge, run) => {
    await run();
    const [[request], tip] = [forge.mergeRequests, tipOf(forge)];
    forge.person.commit('next', { 'next.txt': '' });
    request.baseBranch = 'next';
    expect((await run([], registry({ ...releases, a: ['1.1.0', '1.2.0'] }))).code).toBe(0);
    expect([forge.mergeRequests.length, tipOf(forge, BRANCH), commentsOn(request)]).toEqual([
      1,
      tip,
      [expect.stringContaining('stepped back')],
    ]);
  }));

test('with two jobs, a close that the first could not see fails nothing, and the next run delivers the rest', () =>
  withForge('gitlab', toyProject({ releases }), async (forge, run) => {
    const file = join(tempDir(), 'verified.json');
    const newer = registry({ ...releases, b: ['1.1.0', '1.2.0'] });
    const both = async () => {
      await run(['--dry-run', '--save', file], { ...newer, GITLAB_TOKEN: undefined });
      return (await run(['--from', file], newer)).code;
    };
    await run();
    forge.person.close(forge.mergeRequests[0]);
    expect([await both(), commentsOn(forge.mergeRequests[0])]).toEqual([
      0,
      [expect.stringContaining('declined')],
    ]);
    expect([await both(), depsOn(forge)]).toEqual([0, { a: '1.0.0', b: '1.2.0' }]);
  }));
