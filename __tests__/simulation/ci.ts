import { posix } from 'node:path';
import { jobsOf } from '../support/forges/ci.js';
import type { FakeJob, FakeWorkflow } from '../support/forges/index.js';
import { label, type Manifest } from './registry.js';
import { HOSTILE_LOG, isBroken } from './toy.js';
import type { World } from './world.js';

// The repository's CI, and its own record of what ran. pmbot never sees that.

export const MINUTE = 60 * 1000;

/** The default of `ci.timeout`. */
const MINUTES_OF_A_HANG = 6 * 60;

export const isTrialBranch = (branch: string) => branch.includes('--trial-');

/** Down from one of the day's trials to another, both included. Its days share an `id`. */
export interface Outage {
  id: number;
  from: number;
  until: number;
}

/** One test job on a trial branch, or one run of the command. */
export interface Test {
  /** The job's name, or the command with its directory. */
  check: string;
  projects: Record<string, { code: string; manifest: Manifest }>;
  /** Why it does not pass. */
  fault?: 'release' | 'hang' | 'code' | 'outage' | 'chance';
  outage?: number;
  startedAt: number;
  /** Absent while nobody knows. */
  endedAt?: number;
  /** Of a job. */
  branch?: string;
  tree?: string;
  /** Its branch was deleted. */
  isGone?: boolean;
}

export const isUnlucky = ({ fault }: Test) => fault === 'code' || fault === 'outage' || fault === 'chance';

export class Ci {
  readonly tests: Test[] = [];
  /** The trials of the day, which flakes and outages are counted in. */
  private today = { pipelines: [] as string[], commands: 0 };

  constructor(private readonly world: World) {}

  get commandsToday() {
    return this.today.commands;
  }

  /** The jobs whose branch is still there. */
  get left() {
    return this.tests.filter(({ branch, isGone }) => branch && !isGone);
  }

  /** Until the next run has something to collect. GitLab's jobs run one after another. */
  minutesToWait() {
    const { forge, pipeline } = this.world.setup;
    const trials = [...new Set(this.left.map(({ branch }) => branch))].map((branch) =>
      this.left.filter((test) => test.branch === branch),
    );
    const ending = trials.filter((jobs) => jobs.every(({ fault }) => fault !== 'hang'));
    if (trials.length > 0 && ending.length === 0) return MINUTES_OF_A_HANG;
    const inTurn = forge === 'gitlab' ? Math.max(1, ...ending.map((jobs) => jobs.length)) : 1;
    return (pipeline.minutes ?? 0) * inTurn;
  }

  beginDay() {
    this.today = { pipelines: [], commands: 0 };
  }

  workflows(): FakeWorkflow[] {
    const { pipeline, projects } = this.world.setup;
    const starts: Pick<FakeWorkflow, 'on' | 'branches'> = {
      push: {},
      requests: { on: ['merge-request' as const] },
      'requests and main': { on: ['merge-request' as const, 'push' as const], branches: ['main'] },
    }[pipeline.testsOn];
    const directories = projects.map(({ directory }) => directory);
    const tests = (pipeline.hasPathFilters ? directories.map((it) => [it]) : [directories]).map(
      (covered): FakeWorkflow => {
        const name = pipeline.hasPathFilters ? `test-${covered[0].replace('.', 'top')}` : 'test';
        return {
          ...starts,
          file: `${name}.yml`,
          paths: pipeline.hasPathFilters ? [posix.join(covered[0], '*.txt')] : undefined,
          jobs: ({ branch }) => [this.job(name, covered, branch)],
        };
      },
    );
    const preview: FakeWorkflow = { outside: 'status', jobs: () => [{ name: 'preview', result: 'pass' }] };
    return pipeline.hasPreview ? [...tests, preview] : tests;
  }

  /** Takes in the lines that the command wrote during a run. */
  noteCommands(lines: string[]) {
    for (const [index, line] of lines.entries()) {
      const [fault, code, releases] = line.split('|');
      const directory = code.split(' ')[0];
      const pairs = [...releases.matchAll(/(\S+)@(\S+)/g)].map(([, name, version]) => [name, version]);
      this.tests.push({
        check: `the command of ${directory}`,
        projects: { [directory]: { code, manifest: Object.fromEntries(pairs) } },
        fault: (fault || undefined) as Test['fault'],
        outage: this.world.trouble.outage?.id,
        startedAt: this.world.now + index,
        endedAt: this.world.now + index,
      });
    }
    this.today.commands += lines.length;
  }

  /** A job that hangs or takes no set time has ended when its branch is gone. */
  noteGone(branch: string) {
    for (const test of this.tests.filter((it) => it.branch === branch)) {
      test.endedAt ??= this.world.forge.clock.now();
      test.isGone = true;
    }
  }

  /** What has run to its end, and what hangs. A job that was cancelled first has shown nothing. */
  results() {
    const ended = new Map(
      this.world.forge.runs
        .flatMap(jobsOf)
        .filter(({ state }) => state === 'pass' || state === 'fail')
        .map((job) => [(job as { test?: Test }).test, job.endedAt]),
    );
    return this.tests
      .filter((test) => !test.branch || test.fault === 'hang' || ended.has(test))
      .map((test) => (ended.get(test) ? { ...test, endedAt: Date.parse(ended.get(test)!) } : test));
  }

  /** It tests the head of a request, not a merge with main. Only trials are slow or unlucky. */
  private job(name: string, directories: string[], branch: string): FakeJob & { test?: Test } {
    const { history, registry, setup, trouble, forge } = this.world;
    const commit = history.tip(branch)!;
    if (!isTrialBranch(branch))
      return { name, result: this.world.isGood(commit, directories) ? 'pass' : 'fail', log: HOSTILE_LOG };

    const { pipelines } = this.today;
    if (!pipelines.includes(branch + commit)) pipelines.push(branch + commit);
    const number = pipelines.indexOf(branch + commit) + 1;
    const projects = Object.fromEntries(directories.map((it) => [it, history.project(commit, it)]));
    const breakage = Object.values(projects).flatMap(({ manifest }) => registry.breakagesOf(manifest))[0];
    const { outage, flakyTrial } = trouble;
    let fault: Test['fault'] = breakage && (breakage.hangs ? 'hang' : 'release');
    if (Object.values(projects).some(({ code }) => isBroken(code))) fault = 'code';
    if (outage && outage.from <= number && number <= outage.until) fault = 'outage';
    if (number === flakyTrial) fault = 'chance';

    const { minutes } = setup.pipeline;
    const startedAt = forge.clock.now();
    const { tree } = history.commit(commit);
    const test = { check: name, projects, fault, outage: outage?.id, startedAt, branch, tree };
    this.tests.push(test);
    const tells = setup.logsTell && fault === 'release';
    return {
      name,
      result: fault ? 'fail' : 'pass',
      minutes: fault === 'hang' ? Infinity : minutes,
      log: (tells ? `Error: cannot work with ${label(breakage.has[0])}\n` : '') + HOSTILE_LOG,
      test,
    };
  }
}
