import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, tempDir } from '../../support/repository.js';
import { toyEntry, type ToyProject, toyProject } from '../../support/toy.js';

export const ALL = 'update/all/main';
export const slugOf = (folder: string) => (folder === '.' ? 'top' : folder);

/** A toy project in each folder. `ran` gives the slugs whose commands have run since it was last asked. */
export function monorepo(projects: Record<string, ToyProject>, defaults: object = { combine: 'all' }) {
  const log = join(tempDir(), 'ran');
  const files: Files = {};
  const packageManagers = Object.entries(projects).map(([directory, project]) => {
    for (const name of ['check', 'broken.txt', 'deps.json', 'registry.json'])
      files[join(directory, name)] = toyProject(project)[name];
    const { command = './check', ...entry } = (project.entry ?? {}) as { command?: string };
    const ci = { command: `echo ${slugOf(directory)} >> ${log} && ${command}` };
    return toyEntry({ slug: slugOf(directory), directory, ci, ...entry });
  });
  const configWith = (given: object) =>
    toyProject({ releases: {}, config: { packageManagers, defaults: given } });
  const { '.pmbot.yml': config, 'toy.cjs': adapter } = configWith(defaults);
  return {
    files: { ...files, '.pmbot.yml': config, 'toy.cjs': adapter },
    config: (given: object) => ({ '.pmbot.yml': configWith(given)['.pmbot.yml'] }),
    ran() {
      const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
      rmSync(log, { force: true });
      return lines;
    },
  };
}

export const bySlug = (state) => Object.fromEntries(state.packageManagerUpdates.map((it) => [it.slug, it]));
