import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { FORGES } from '../support/forges/index.js';
import { commitFiles, createRepository, git, tempDir } from '../support/repository.js';
import { pmbot, pmbotJson } from '../support/run.js';
import { toyEntry, toyProject } from '../support/toy.js';
import { inScene, project } from './scene.js';

const base64 = (text: string) => Buffer.from(text).toString('base64');
const formsOf = (secret: string) => [
  secret,
  encodeURIComponent(secret),
  ...['', 'oauth2:', 'x-access-token:'].map((user) => base64(user + secret)),
];

describe.each(FORGES)('on %s', (kind) => {
  test('no secret reaches a command, a file, an argument, a log or the forge', async () => {
    const seen = tempDir();
    const realGit = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim();
    const bin = tempDir({ git: `#!/bin/sh\necho "$@" >> ${seen}/arguments\nexec ${realGit} "$@"\n` });
    const spy = `#!/bin/sh
env > ${seen}/env
find "$TMPDIR" -type f -exec cat {} + > ${seen}/files
./check || { echo "Error: $DB_PASSWORD $(printf "user:$DB_PASSWORD" | base64) $(node -p 'encodeURIComponent(process.env.DB_PASSWORD)')"; exit 1; }`;
    const files = { ...project({ command: './spy', env: 'DB_PASSWORD' }), spy };

    await inScene(kind, files, async ({ forge, run }) => {
      const secrets = {
        DB_PASSWORD: 'lent/to+the:command',
        NPM_TOKEN: 'npm_withheld12345',
        INPUT_TOKEN: 'input-12345678',
      };
      const env = {
        ...secrets,
        UNDER_ANOTHER_NAME: `x=${forge.token}`,
        BRANCH_TOKEN: 'main',
        PATH: `${bin}:${process.env.PATH}`,
      };
      const { code, stdout, stderr } = await run(['--verbose', '--json'], env);
      const read = (name: string) => readFileSync(join(seen, name), 'latin1');

      expect(code).toBe(0);
      expect(forge.issues[0].body).toMatch(/Error: \*\*\* \S*\*\*\*\S* \*\*\*/);
      expect(JSON.parse(stdout).sourceBranch).toBe('main');
      expect([read('env'), read('files'), read('arguments')]).toEqual(
        [secrets.DB_PASSWORD, '[core]', '--force-with-lease'].map((text) => expect.stringContaining(text)),
      );
      const memory = git(forge.repository, 'show', 'refs/pmbot/memory:memory.json');
      const outputs = [
        stdout,
        stderr,
        memory,
        read('arguments'),
        JSON.stringify(forge.apiCalls().map(({ body }) => body)),
      ];
      const found = (values: string[], texts: string[]) =>
        values.flatMap(formsOf).filter((form) => texts.some((text) => text.includes(form)));
      expect(found([forge.token, forge.jobToken, ...Object.values(secrets)], outputs)).toEqual([]);
      expect(
        found(
          [forge.token, forge.jobToken, secrets.NPM_TOKEN, secrets.INPUT_TOKEN],
          [read('env'), read('files')],
        ),
      ).toEqual([]);
      expect(new Set(forge.requests.map(({ token }) => token))).toEqual(new Set([forge.token]));
    });
  });
});

test('a directory or a glob cannot leave the repository, by name or through a link', async () => {
  const entries = [
    { directory: '../x' },
    { directory: '/x' },
    { ci: { copy: '../*' } },
    { afterUpdate: { command: 'true', files: '.git/config' } },
  ];
  const named = createRepository(
    toyProject({ releases: {}, config: { packageManagers: entries.map(toyEntry) } }),
  );
  const { code, stderr } = await pmbot(named, []);
  expect([code, stderr.match(/outside the repository|relative path inside/g)?.length]).toEqual([2, 4]);

  const outside = tempDir({ 'deps.json': { a: '1.0.0' }, 'registry.json': { a: ['2.0.0'] } });
  const packageManagers = [{ directory: 'link' }, { ci: { command: 'true', copy: 'link/*' } }].map(toyEntry);
  const linked = createRepository(toyProject({ releases: { a: ['2.0.0'] }, config: { packageManagers } }));
  symlinkSync(outside, join(linked, 'link'));
  commitFiles(linked);
  const { state } = await pmbotJson(linked);
  expect(state.packageManagerUpdates.map(({ error }) => error.code)).toEqual([
    'outside-repository',
    'outside-repository',
  ]);
});
