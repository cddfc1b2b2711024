// Lets a released bundle make the fixture in this folder:
//   npx jiti __tests__/update/released/make.ts <its dist folder> && npm run format
// The stored one is from commit d8fe996. It stands for what users have, so never make it with a newer bundle.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { FORGES, startForge } from '../../support/forges/index.js';
import { toyProject } from '../../support/toy.js';
import { NEWER, store } from './fixture.js';

const [dist] = process.argv.slice(2);
if (!dist) throw new Error('Give the dist folder of the released bundle.');

const releases = { declined: ['1.1.0'], offered: [], bad: ['2.0.0'] };
const actions = [{ name: 'create-merge-request' }, { name: 'create-issue', on: ['partial', 'failure'] }];

for (const kind of FORGES) {
  const forge = await startForge(kind, {
    files: toyProject({ releases, broken: ['bad@2.0.0'], entry: { actions } }),
  });
  async function run(args: string[] = [], more = {}) {
    forge.nextJob();
    const options = { cwd: forge.checkout(), env: { PATH: process.env.PATH, ...forge.env, ...more } };
    await promisify(execFile)(process.execPath, [resolve(dist, 'cli.js'), ...args], options);
    return options.cwd;
  }
  try {
    await run();
    forge.person.close(forge.mergeRequests[0]);
    forge.person.commit('main', { 'registry.json': { ...releases, offered: ['1.0.1'] } });
    await run();
    const checkout = await run(['--dry-run', '--save', 'saved.json'], NEWER);
    store(forge, readFileSync(join(checkout, 'saved.json'), 'utf8'));
  } finally {
    await forge.close();
  }
}
