import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRepository, tempDir } from '../../support/repository.js';
import { pmbotJson } from '../../support/run.js';
import { toyEntry } from '../../support/toy.js';

// An outside adapter on the toolkit. Its registry tells `peers`; `needs` only its resolver knows.
const ADAPTER = `
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { loadToolkit, UpdateError } from 'pmbot-action';
const { findReleases, linkByRanges, versioning: { semver } } = await loadToolkit();
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const registry = () => read(process.env.REGISTRY);
export default {
  name: 'toy',
  type: 'pm',
  core: class {
    getPackageManagerType() { return 'toy'; }
    listTrackedFiles() { return ['deps.json']; }
    async listDependencies() {
      return Object.entries(read('deps.json')).map(([name, current]) => {
        const published = Object.entries(registry()[name]).map(([version, it]) => ({ version, publishedAt: '2020-01-01', ...it }));
        return { name, ...findReleases({ versioning: semver, current, published }) };
      });
    }
    findLinks(all) { return linkByRanges(semver, all, ({ name }, version) => registry()[name][version].peers); }
    update(one) { return this.updateAll([one]); }
    async updateAll(updates) {
      appendFileSync(process.env.CALLS, 'resolver\\n');
      const all = { ...read('deps.json'), ...Object.fromEntries(updates.map((it) => [it.name, it.wanted])) };
      for (const [name, version] of Object.entries(all)) {
        const { peers, needs } = registry()[name][version];
        for (const [other, range] of Object.entries({ ...peers, ...needs }))
          if (all[other] && !semver.admits(range, all[other])) throw new UpdateError('unresolvable', name + ' needs ' + other + ' ' + range + '.');
      }
      writeFileSync('deps.json', JSON.stringify(all));
    }
  },
};
`;

/** Each package's versions. The project is on the first. */
export type Packages = Record<string, Record<string, object>>;

/** CI fails if deps.json matches `broken`. */
export function shop(packages: Packages, { broken = 'nothing', ...entry }: Record<string, unknown> = {}) {
  const outside = tempDir({ 'registry.json': packages });
  const env = { REGISTRY: join(outside, 'registry.json'), CALLS: join(outside, 'calls') };
  const ci = { command: `echo ci >> ${env.CALLS}; ! grep -qE '${broken}' deps.json` };
  const dir = createRepository({
    '.pmbot.yml': { version: 1, plugins: './toy.mjs', packageManagers: toyEntry({ ci, ...entry }) },
    'toy.mjs': ADAPTER,
    'deps.json': Object.fromEntries(
      Object.entries(packages).map(([name, all]) => [name, Object.keys(all)[0]]),
    ),
  });
  const calls = (kind: string) =>
    existsSync(env.CALLS)
      ? readFileSync(env.CALLS, 'utf8')
          .split('\n')
          .filter((line) => line === kind).length
      : 0;
  return { dir, calls, run: (...args: string[]) => pmbotJson(dir, args, env) };
}

export const delivered = (updates: Record<string, { version?: string }>) =>
  Object.fromEntries(
    Object.entries(updates).flatMap(([name, { version }]) => (version ? [[name, version]] : [])),
  );
