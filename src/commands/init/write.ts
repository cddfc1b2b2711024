import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PmbotError } from '../../api/index.js';
import { CONFIG_NAMES } from '../../config/file.js';
import { detectEntries } from '../../host/config/detect.js';
import type { Host } from '../../host/host.js';
import { resolveInside } from '../../system/paths.js';
import { readTextIfPresent } from '../../system/text-file.js';
import { readCheckout } from '../../update/git/checkout.js';
import { describeUncovered } from '../uncovered.js';
import { STARTER_INCLUDE, starterConfig, starterWorkflow } from './starters.js';

const GITLAB_CI = '.gitlab-ci.yml';
const GITLAB_PART = '.gitlab/pmbot.yml';
const GITHUB_STEPS = [
  'Turn on Settings > Actions > General > "Allow GitHub Actions to create and approve pull requests".',
];
const GITLAB_STEPS = [
  'Make an access token with the scope api and the role Developer, and keep it in the masked, protected variable GITLAB_TOKEN.',
  'Add a schedule under Build > Pipeline schedules.',
];

/** Writes the files that are missing, and gives the lines that say what was done and what is left to do. */
export async function writeStarterFiles(host: Host): Promise<string[]> {
  const { machine, serviceDir, options } = host.setup;
  const { topDir, originUrl = '' } = await readCheckout(machine, serviceDir);
  const entries = host.locate ? host.service.packageManagers : await detectEntries(host);
  if (entries.length === 0 && host.locate && !host.detects) {
    throw new PmbotError('The config lists no project.', 'nothing-detected', {
      remedy: 'Add an entry to packageManagers, or remove that key to have pmbot detect the projects.',
    });
  }
  if (entries.length === 0) {
    const known = host.extensions.list('pm').map(({ name }) => name);
    const others = await describeUncovered(host);
    throw new PmbotError(
      `No project was found among the files that git tracks.\n${others}`.trimEnd(),
      'nothing-detected',
      {
        remedy: `Commit the project's manifest first. pmbot knows ${known.join(', ')}.`,
      },
    );
  }

  const lines: string[] = [];
  const written: string[] = [];
  const exists = (name: string): boolean =>
    lstatSync(join(topDir, name), { throwIfNoEntry: false }) !== undefined;
  const write = (name: string, text: string, dir = topDir): void => {
    const path = resolveInside(topDir, dir, name);
    const isNew = !lstatSync(path, { throwIfNoEntry: false });
    if (isNew) written.push(name);
    if (isNew && !options['dry-run']) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
    }
    lines.push(isNew ? `${options['dry-run'] ? 'Would write' : 'Wrote'} ${name}.` : `Kept ${name} as it is.`);
  };

  if (host.locate) lines.push('Kept the config as it is.');
  else write(CONFIG_NAMES[0], starterConfig(entries), serviceDir);

  const provider = host.service.provider.name;
  const looksLikeGitLab = /gitlab/i.test(originUrl) || (exists(GITLAB_CI) && !/github/i.test(originUrl));
  const isGitLab = provider === 'gitlab' || (provider !== 'github' && looksLikeGitLab);
  const steps = [...(isGitLab ? GITLAB_STEPS : GITHUB_STEPS)];
  if (!isGitLab) write('.github/workflows/pmbot.yml', starterWorkflow(entries));
  else if (!exists(GITLAB_CI)) write(GITLAB_CI, STARTER_INCLUDE);
  else if (readTextIfPresent(join(topDir, GITLAB_CI))?.includes('pmbot'))
    lines.push(`Kept ${GITLAB_CI} as it is.`);
  else {
    write(GITLAB_PART, STARTER_INCLUDE);
    steps.unshift(`Add "- local: ${GITLAB_PART}" under include: in ${GITLAB_CI}.`);
  }
  // The job that was written combines, whatever a config that was kept says.
  const isApart = host.checked?.all.some(({ combine }) => combine === undefined);
  const info = written.length > 0 && isApart ? 'pmbot info --combine' : 'pmbot info';
  steps.push(`Run ${info} to see what would be tried, then commit and push.`);
  return [...lines, '', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)];
}
