import type { Files } from './repository.js';

// An outside adapter with no package manager behind it, for whole runs that are about something else.
const ADAPTER = `
const { readFileSync, writeFileSync } = require('node:fs');
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const bump = (from, to) => ['major', 'minor', 'patch'][to.split('.').findIndex((part, i) => part !== from.split('.')[i])];
module.exports = {
  name: 'toy',
  type: 'pm',
  core: class {
    getPackageManagerType() { return 'toy'; }
    listTrackedFiles() { return ['deps.json']; }
    async listDependencies() {
      const registry = process.env.TOY_REGISTRY ? JSON.parse(process.env.TOY_REGISTRY) : read('registry.json');
      return Object.entries(read('deps.json')).map(([name, current]) => {
        if (!registry[name]) return { name, current, wanted: current, latest: current, error: 'not in the registry' };
        const { versions, source, publishedAt = '2020-01-01' } = Array.isArray(registry[name]) ? { versions: registry[name] } : registry[name];
        const newer = versions.slice(versions.indexOf(current) + 1);
        const latest = newer.at(-1) ?? current;
        const releases = newer.map((version) => ({ version, bump: bump(current, version), publishedAt }));
        return { name, current, wanted: latest, latest, releases, files: ['deps.json'], source: source && { url: source } };
      });
    }
    async update({ name, wanted }) {
      if (name.startsWith('unresolvable')) throw new Error(name + ' does not resolve');
      writeFileSync('deps.json', JSON.stringify({ ...read('deps.json'), [name]: wanted }, null, 2) + '\\n');
    }
  },
};
`;

// Fails, and names the first, if deps.json holds a line of broken.txt.
const CHECK = `#!/bin/sh
found=$(grep -F -f broken.txt deps.json | head -n 1)
[ -z "$found" ] || { echo "Error: cannot work with $found"; exit 1; }
`;

export interface ToyProject {
  /** Each dependency's newer versions, oldest first. All start at 1.0.0. */
  releases: Record<string, string[] | { versions: string[]; source?: string; publishedAt?: string }>;
  /** What `./check` fails on, as `name@version`. */
  broken?: string[];
  /** Merged into the entry. Its `ci` takes the place of `{ command: './check' }`. */
  entry?: object;
  /** Merged into the config. */
  config?: object;
}

export const toyEntry = (more: object = {}) => ({
  packageManager: { name: 'toy', config: { bumpConfig: { defaultBumpRule: 'major' } } },
  ci: { command: './check' },
  ...more,
});

export const brokenList = (broken: string[]) =>
  broken.map((item) => `${item.replace(/^(.+)@(.+)$/, '"$1": "$2"')}\n`).join('');

/** A project's files: deps.json is its manifest, and registry.json (or the variable TOY_REGISTRY) its registry. */
export function toyProject({ releases, broken = [], entry, config }: ToyProject): Files {
  return {
    '.pmbot.yml': { version: '1', plugins: ['./toy.cjs'], packageManagers: [toyEntry(entry)], ...config },
    'toy.cjs': ADAPTER,
    check: CHECK,
    'broken.txt': brokenList(broken),
    'deps.json': Object.fromEntries(Object.keys(releases).map((name) => [name, '1.0.0'])),
    'registry.json': releases,
  };
}
