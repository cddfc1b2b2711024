import { FORGES, type ForgeKind, type Protection } from '../support/forges/index.js';
import type { Random } from './random.js';
import { PACKAGES } from './registry.js';

export interface Project {
  directory: string;
  packages: string[];
  judge: 'command' | 'pipeline';
  /** Whether the config has an entry for it. */
  isListed: boolean;
}

export interface Pipeline {
  /** How long a trial takes. With this, pmbot does not wait for it. */
  minutes?: number;
  testsOn: 'push' | 'requests' | 'requests and main';
  /** Another service gives every push a green status. */
  hasPreview: boolean;
  /** Each project has a job, which runs only when its files change. */
  hasPathFilters: boolean;
}

/** What a seed draws once. Events change `combine`, `ignore` and which projects are listed. */
export interface Setup {
  forge: ForgeKind;
  projects: Project[];
  /** Without slugs, adding or removing an entry renames the others. */
  hasSlugs: boolean;
  combine: boolean;
  rebase: 'auto' | 'always';
  actions: { name: string; on?: string[]; config?: object }[];
  ignore: string[];
  /** In days. */
  minimumReleaseAge: number;
  parallel: number;
  pipeline: Pipeline;
  protection?: Protection;
  /** Whether a failing log names the release that broke it. */
  logsTell: boolean;
  /** A package that can never be looked up. */
  unlisted?: string;
  /** CI is down for four whole days, which chance alone would seldom bring about. */
  hasLongOutage: boolean;
}

function drawActions(random: Random) {
  const merges = random.chance(0.35);
  const autoMerge = {
    name: 'auto-merge',
    on: random.pick([undefined, ['success'], ['success'], ['success', 'partial']]),
    config: { squash: random.chance(0.6) },
  };
  return [
    (!merges || random.chance(0.6)) && { name: 'create-merge-request' },
    merges && autoMerge,
    random.chance(0.5) && { name: 'create-issue' },
    random.chance(0.4) && {
      name: 'webhook',
      on: ['success', 'partial', 'failure'],
      config: { url: '${env:CHAT_WEBHOOK}' },
    },
  ].filter((action) => action !== false);
}

function drawPipeline(random: Random): Pipeline {
  const testsOn = random.pick(['push', 'push', 'requests', 'requests and main'] as const);
  return {
    minutes: random.chance(0.5) ? random.pick([20, 45, 120]) : undefined,
    testsOn,
    hasPreview: random.chance(testsOn === 'push' ? 0.2 : 0.8),
    hasPathFilters: random.chance(0.4),
  };
}

export function drawSetup(random: Random): Setup {
  const judges = random.pick([
    ['command'],
    ['command'],
    ['pipeline'],
    ['pipeline'],
    ['pipeline', 'command'],
  ] as const);
  const pipeline: Pipeline =
    judges[0] === 'pipeline'
      ? drawPipeline(random)
      : { testsOn: 'push', hasPreview: false, hasPathFilters: false };
  const listed = random.pick([1, 1, 1, 2, 2, 3]);
  const directories = [random.chance(0.3) ? '.' : 'api', 'web', 'cli'].slice(0, listed + 1);
  return {
    forge: random.pick(FORGES),
    projects: directories.map((directory, index) => ({
      directory,
      packages: random.shuffled(PACKAGES).slice(0, 3).sort(),
      judge: judges[index % judges.length],
      isListed: index < listed,
    })),
    hasSlugs: random.chance(0.6),
    combine: random.chance(listed > 1 ? 0.6 : 0.2),
    rebase: random.chance(0.8) ? 'auto' : 'always',
    actions: drawActions(random),
    ignore: [],
    minimumReleaseAge: random.pick([0, 0, 0, pipeline.minutes ? 0 : 2]),
    parallel: random.pick(pipeline.minutes ? [2, 3, 8] : [1, 1, 2, 3]),
    pipeline,
    protection: random.chance(0.3)
      ? random.pick([{}, { needsApproval: true }, { upToDate: true }])
      : undefined,
    logsTell: random.chance(0.7),
    unlisted: random.chance(0.15) ? random.pick(PACKAGES) : undefined,
    hasLongOutage: random.chance(0.2),
  };
}

export const listedProjects = (setup: Setup) => setup.projects.filter(({ isListed }) => isListed);
export const actionOf = (setup: Setup, name: string) => setup.actions.find((action) => action.name === name);

function slugOf(setup: Setup, project: Project) {
  if (setup.hasSlugs) return project.directory === '.' ? 'top' : project.directory;
  const listed = listedProjects(setup);
  return listed.length === 1 ? 'toy' : `toy-${listed.indexOf(project)}`;
}

/** As the manual names it. */
export const branchOf = (setup: Setup, project: Project) =>
  `update/${setup.combine ? 'all' : slugOf(setup, project)}/main`;

export function configOf(setup: Setup) {
  const ci = {
    command: { command: '. "$WORLD/check"', env: ['DB_PASSWORD'] },
    pipeline: {
      pollInterval: '1ms',
      parallel: setup.parallel,
      // Waiting takes real time.
      ...(setup.pipeline.minutes ? { wait: false } : { startTimeout: '100ms' }),
    },
  };
  const packageManagers = listedProjects(setup).map((project) => ({
    packageManager: { name: 'toy', config: { bumpConfig: { defaultBumpRule: 'major' } } },
    directory: project.directory,
    slug: setup.hasSlugs ? slugOf(setup, project) : undefined,
    combine: setup.combine ? 'all' : undefined,
    rebase: setup.rebase === 'always' ? 'always' : undefined,
    ignore: setup.ignore.map((name) => `^${name}$`),
    minimumReleaseAge: `${setup.minimumReleaseAge}d`,
    ci: ci[project.judge],
    actions: setup.actions,
  }));
  return `${JSON.stringify({ version: '1', plugins: ['./toy.cjs'], packageManagers }, null, 2)}\n`;
}

export function describeSetup({ forge, projects, actions, ...rest }: Setup) {
  return [
    forge,
    ...projects.map(
      (it) =>
        `project ${it.directory} by ${it.judge}${it.isListed ? '' : ', no entry'}: ${it.packages.join(' ')}`,
    ),
    `actions: ${actions.map(({ name, on }) => (on ? `${name} on ${on.join('+')}` : name)).join(', ')}`,
    JSON.stringify(rest),
  ];
}
