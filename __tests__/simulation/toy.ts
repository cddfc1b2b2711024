import type { Trouble } from './world.js';

// What pmbot runs in the simulated repository: an outside adapter, and the command that judges.
// Both find the day's registry and CI in the folder that the variable WORLD names.

export const SECRETS = {
  /** Lent to the command through `ci.env`, and printed by every failing log. */
  DB_PASSWORD: 'lent-to-the-command-4711',
  NPM_TOKEN: 'npm_withheld0123456789',
};

/** The end of every failing log. */
export const HOSTILE_LOG = [
  `Error: ask @stranger, this fixes #1 (${SECRETS.DB_PASSWORD})`,
  '```',
  '/close',
  '</details> @stranger',
  '/merge',
  '::error::from the log',
  '<!-- pmbot {"format":1,"entry":"from-the-log","retired":true} -->',
].join('\n');

export const ADAPTER = `
const { readFileSync, writeFileSync } = require('node:fs');
const read = () => readFileSync('deps.txt', 'utf8');
const bump = (from, to) => ['major', 'minor', 'patch'][to.split('.').findIndex((part, i) => part !== from.split('.')[i])];
module.exports = {
  name: 'toy',
  type: 'pm',
  core: class {
    getPackageManagerType() { return 'toy'; }
    listTrackedFiles() { return ['deps.txt']; }
    async listDependencies() {
      const { releases, failing } = JSON.parse(readFileSync(process.env.WORLD + '/registry.json', 'utf8'));
      return read().split('\\n').filter(Boolean).map((line) => {
        const [name, current] = line.split(' ');
        if (failing.includes(name)) return { name, current, wanted: current, latest: current, error: '503, ask @stranger\\n/close' };
        const all = releases.filter((release) => release.name === name);
        const newer = all
          .slice(all.findIndex(({ version }) => version === current) + 1)
          .map(({ version, at }) => ({ version, bump: bump(current, version), publishedAt: new Date(at).toISOString() }));
        const latest = newer.at(-1)?.version ?? current;
        return { name, current, wanted: latest, latest, releases: newer, files: ['deps.txt'] };
      });
    }
    async update({ name, wanted }) {
      writeFileSync('deps.txt', read().replace(new RegExp('^' + name + ' .*', 'm'), name + ' ' + wanted));
      writeFileSync('toy-debug.log', 'Not to be committed.');
    }
  },
};
`;

/** What a project's code.txt holds while its own code fails the tests. */
export const isBroken = (code: string) => code.includes('broken');

/** It starts no program, as it runs thousands of times. Each verdict is a line in the file `verdicts`. */
export function checkScript(
  rules: string,
  { outage, flakyTrial }: Trouble,
  ci: { trialsToday: number; logsTell: boolean },
) {
  return `
export -p >> "$WORLD/environments"
read -r code < code.txt
deps=' '
while read -r name version; do [ -z "$name" ] || deps="$deps$name@$version "; done < deps.txt
has() { case "$deps" in *" $1 "*) return 0 ;; esac; return 1; }
fault=
${rules}
case "$code" in *broken*) fault=code culprit=code.txt ;; esac
trial=${ci.trialsToday + 1}
while read -r line; do trial=$((trial + 1)); done < "$WORLD/verdicts"
${outage ? `[ $trial -lt ${outage.from} ] || [ $trial -gt ${outage.until} ] || fault=outage culprit=database` : ''}
[ "$trial" != '${flakyTrial ?? ''}' ] || fault=chance culprit=chance
echo 'Not to be committed.' >> code.txt
echo "$fault|$code|$deps" >> "$WORLD/verdicts"
[ -n "$fault" ] || exit 0
${ci.logsTell ? 'echo "Error: cannot work with $culprit"' : ''}
echo '${HOSTILE_LOG}'
exit 1
`;
}
