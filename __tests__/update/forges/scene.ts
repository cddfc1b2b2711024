import { afterEach } from '@jest/globals';
import { type ForgeKind, type ForgeOptions, startForge } from '../../support/forges/index.js';
import { type Files, git } from '../../support/repository.js';
import { type Env, pmbotJson } from '../../support/run.js';
import { type ToyProject, toyProject } from '../../support/toy.js';

export const BRANCH = 'update/toy/main';
export const AUTO_MERGE = { actions: ['create-merge-request', 'auto-merge'].map((name) => ({ name })) };
/** Judged by the pipeline, with no waiting to speak of. */
export const QUICK = { pollInterval: '5ms', startTimeout: '300ms' };

type Setting = Partial<ToyProject> & Omit<ForgeOptions, 'files'> & { files?: Files };

const open: { close: () => Promise<void> }[] = [];
afterEach(() => Promise.all(open.splice(0).map((forge) => forge.close())));

export async function scene(kind: ForgeKind, setting: Setting = {}) {
  const {
    releases = { left: ['1.1.0'], right: ['1.0.1'] },
    broken,
    entry,
    config,
    files,
    ...options
  } = setting;
  const forge = await startForge(kind, {
    ...options,
    files: { ...toyProject({ releases, broken, entry, config }), ...files },
  });
  open.push(forge);
  return {
    forge,
    run(args: string[] = [], env: Env = {}) {
      forge.nextJob();
      const checkout = forge.checkout();
      forge.requests.length = 0;
      return pmbotJson(checkout, args, { ...forge.env, ...env });
    },
    show: (...args: string[]) => git(forge.repository, ...args),
    hasLanded: () => git(forge.repository, 'show', 'main:deps.json').includes('1.1.0'),
  };
}
