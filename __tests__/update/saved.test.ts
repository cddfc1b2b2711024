import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { forgesFor } from '../support/forges/index.js';
import { closeRegistries, lockedProject, read } from '../support/javascript.js';
import { branchesOf, commitFiles, createRepository, git, tempDir } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { toyProject } from '../support/toy.js';
import { withForge } from '../support/toy-forge.js';

afterEach(closeRegistries);

describe.each(forgesFor('github'))('on %s', (kind) => {
  test('one job verifies without a write token, and another publishes without running package code', async () => {
    const [trace, file] = ['ran', 'verified.json'].map((name) => join(tempDir(), name));
    const { dir, env } = await lockedProject(
      'npm',
      {
        good: { '1.0.0': {}, '1.1.0': { scripts: { postinstall: `touch ${trace}` } } },
        bad: { '1.0.0': {}, '1.1.0': {}, '1.2.0': { files: { 'index.js': 'throw new Error("Gone");' } } },
      },
      {
        'package.json': {
          dependencies: { good: '^1.0.0', bad: '^1.0.0' },
          scripts: { test: `touch ${trace} && node -r bad -e 0` },
        },
      },
    );
    const files = Object.fromEntries(
      ['package.json', 'package-lock.json'].map((name) => [name, read(dir, name)]),
    );
    await withForge(kind, files, async (forge, run) => {
      const readOnly = { [forge.tokenVariable]: kind === 'github' ? forge.addToken('read-only') : undefined };
      const verified = await run(['--dry-run', '--save', file], { ...env, ...readOnly });
      expect([verified.code, forge.writes(), existsSync(trace)]).toEqual([0, [], true]);
      rmSync(trace);

      const { code, entry, updates } = await run(['--from', file], env);
      expect([code, entry.trials, existsSync(trace)]).toEqual([0, 0, false]);
      expect(updates.bad).toMatchObject({ version: '1.1.0', log: expect.stringContaining('Gone') });
      expect(git(forge.repository, 'rev-parse', `${entry.updateBranch}^{tree}`)).toBe(
        verified.entry.publication.tree,
      );
      expect(forge.mergeRequests).toHaveLength(1);

      expect((await run(['--dry-run', '--save', file], { ...env, ...readOnly })).entry.trials).toBe(0);
      expect([(await run(['--from', file], env)).code, forge.writes()]).toEqual([0, []]);
    });
  });
});

test('a file that was tampered with, or that has gone stale, publishes nothing', async () => {
  const releases = { a: ['1.1.0'], b: ['2.0.0'], kept: ['2.0.0'] };
  const dir = createRepository(toyProject({ releases, broken: ['b@2.0.0'], entry: { ignore: 'kept' } }));
  const file = join(tempDir(), 'verified.json');
  await pmbot(dir, ['--dry-run', '--save', file]);
  const saved = readFileSync(file, 'utf8');
  const from = async (text: string) => {
    writeFileSync(file, text);
    const { code, stderr } = await pmbot(dir, ['--from', file]);
    return `${code} ${stderr}`;
  };

  expect(await from(saved.replace(/"tree": "\w+"/, `"tree": "${'0'.repeat(40)}"`))).toMatch(
    /^1 [^]*other files/,
  );
  expect(await from(saved.replaceAll('1.1.0', '9.9.9'))).toMatch(/^1 [^]*other files/);
  expect(await from(saved.replace('"slug": "toy"', '"slug": "other"'))).toMatch(
    /^1 [^]*no result for this entry/,
  );
  expect(await from(saved.replace('"format"', '"command": "x", "format"'))).toMatch(
    /^2 .*is not a saved run/,
  );
  expect(await from('secret words')).toMatch(/^2 .*is not JSON\.\n[^\n]*\n$/);

  // What another config would have verified, with the very tree that it comes to.
  const greedy = join(tempDir(toyProject({ releases })), '.pmbot.yml');
  await pmbot(dir, ['--dry-run', '--save', file, '-c', greedy]);
  expect(await from(readFileSync(file, 'utf8'))).toMatch(/^1 [^]*other files/);

  commitFiles(dir);
  expect(await from(saved)).toMatch(/^1 [^]*main has moved/);
  expect(branchesOf(dir)).toEqual(['main']);
});

test('--from does not run afterUpdate, and says so', async () => {
  const afterUpdate = { command: 'cp deps.json generated', files: 'generated' };
  const dir = createRepository(toyProject({ releases: { a: ['1.1.0'] }, entry: { afterUpdate } }));
  const file = join(tempDir(), 'verified.json');
  await pmbot(dir, ['--dry-run', '--save', file]);
  const { entry } = await pmbotJson(dir, ['--from', file]);
  expect(entry.error.remedy).toContain('afterUpdate runs package code');
});
