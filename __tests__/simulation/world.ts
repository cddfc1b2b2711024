import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import {
  type FakeForge,
  type FakeIssue,
  type FakeJob,
  type FakeMergeRequest,
  startForge,
} from '../support/forges/index.js';
import { startServer } from '../support/server.js';
import { type Change, History } from './history.js';
import { type Random, seeded } from './random.js';
import { FIRST_VERSION, formatManifest, label, type Manifest, Registry } from './registry.js';
import { configOf, drawSetup, type Setup } from './setup.js';
import { ADAPTER, HOSTILE_LOG, isBroken } from './toy.js';

export const DAY = 24 * 60 * 60 * 1000;
export const WEBHOOK_PATH = '/hooks/secret-path-0815';

/** What goes wrong around one day's run. */
export interface Trouble {
  ciIsDown?: boolean;
  /** This trial of the run fails, whatever it holds. */
  flakyTrial?: number;
  failingLookUp?: string;
  /** The run is killed as it makes this write, which may still reach the forge. */
  kill?: { write: number; arrives: boolean };
  /** Happens once the first trial has begun. Gives its line of the story. */
  meanwhile?: () => string | undefined;
}

/** A branch that pmbot made, moved or deleted. Trial branches are left out. */
export interface Move {
  branch: string;
  at: number;
  from?: string;
  to?: string;
  /** The commit of main that `to` was made on. */
  base?: string;
  /** The branch's open request, just before. */
  request?: FakeMergeRequest;
}

/** A close or a revert. */
export interface Refusal {
  /** The request that was closed. A revert has none. */
  request?: FakeMergeRequest;
  /** What pmbot must not offer again. */
  binding: Change[];
  /** What it need not offer again. More than `binding` where the person's meaning is open to doubt. */
  excused: Change[];
}

/** All that there is around pmbot, and a record of what people did, which pmbot never sees. */
export class World {
  /** Whole seconds, as git has them. */
  now = Math.floor(Date.now() / 1000) * 1000;
  trouble: Trouble = {};
  token: string;
  user: string;
  /** The last run ended with 0 and nothing disturbed it, so the forge shows what pmbot means. */
  isSettled = true;
  /** Of the run that is under way. */
  pipelineTrials = 0;
  readonly registry = new Registry();
  readonly history: History;
  readonly story: string[] = [];

  readonly pushed: Move[] = [];
  readonly refusals: Refusal[] = [];
  /** A request for each time that a person closed it. */
  readonly closes: FakeMergeRequest[] = [];
  readonly fixes: { request: FakeMergeRequest; commit: string; before: string; isWithdrawn?: boolean }[] = [];
  readonly notes: { item: FakeIssue; text: string }[] = [];
  readonly titles = new Map<FakeIssue, string>();
  readonly closedIssues: { issue: FakeIssue; config: string }[] = [];
  /** Commits of main that brought pmbot's updates, and what stood before each. */
  readonly landings: { before: string; commit: string }[] = [];
  /** All that each request has ever offered, and what it offered when pmbot last had it in order. */
  readonly offers = new Map<FakeMergeRequest, { ever: Change[]; settled: Change[] }>();
  /** Each project's code and manifest that the command has passed. */
  readonly passedByCommand = new Set<string>();

  private constructor(
    readonly random: Random,
    readonly setup: Setup,
    readonly forge: FakeForge,
    readonly webhook: Awaited<ReturnType<typeof startServer>>,
    readonly folder: string,
  ) {
    this.history = new History(forge.repository);
    this.token = forge.token;
    this.user = forge.bot;
    forge.workflows.push({ jobs: ({ branch }) => [this.pipelineJob(branch)] });
    if (setup.protection) forge.protect('main', setup.protection);
    forge.runCi();
    mkdirSync(join(folder, 'tmp'));
  }

  static async create(seed: number) {
    const random = seeded(seed);
    const setup = drawSetup(random);
    const files = { '.pmbot.yml': configOf(setup), 'toy.cjs': ADAPTER, 'code.txt': 'top 0\n' };
    for (const { directory, packages } of setup.projects) {
      files[posix.join(directory, 'code.txt')] = `${directory} 0\n`;
      const manifest = Object.fromEntries(packages.map((name) => [name, FIRST_VERSION]));
      files[posix.join(directory, 'deps.txt')] = formatManifest(manifest);
    }
    const forge = await startForge(setup.forge, { files });
    const webhook = await startServer((_request, response) => response.end('ok'));
    return new World(random, setup, forge, webhook, mkdtempSync(join(tmpdir(), 'world-')));
  }

  get main() {
    return this.history.tip('main')!;
  }

  get openRequests() {
    return this.forge.mergeRequests.filter(({ state }) => state === 'open');
  }

  get openIssues() {
    return this.forge.issues.filter(({ state }) => state === 'open');
  }

  get failingLookUps() {
    return [this.setup.unlisted, this.trouble.failingLookUp].filter((name) => name !== undefined);
  }

  /** A project's manifest on main, as it would be with these changes. */
  manifestWith(directory: string, changes: Omit<Change, 'from'>[] = []): Manifest {
    const own = changes.filter((change) => change.directory === directory);
    const moved = Object.fromEntries(own.map(({ name, version }) => [name, version]));
    return { ...this.history.project(this.main, directory).manifest, ...moved };
  }

  /** The truth, whatever CI says today. */
  isGood(commit: string, directories = this.setup.projects.map(({ directory }) => directory)) {
    return directories.every((directory) => {
      const { code, manifest } = this.history.project(commit, directory);
      return !isBroken(code) && this.registry.works(manifest);
    });
  }

  /** Whether a person's commit is on its branch. */
  isTakenOver(request: FakeMergeRequest) {
    return this.fixes.some((fix) => fix.request === request && !fix.isWithdrawn);
  }

  commitOnMain(files: Record<string, string>, message: string) {
    this.history.commitOnMain(files, message, this.now);
    this.forge.runCi();
  }

  tell(line: string) {
    this.story.push(line);
  }

  async close() {
    await Promise.all([this.forge.close(), this.webhook.close()]);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private pipelineJob(branch: string): FakeJob {
    const commit = this.history.tip(branch)!;
    const isTrial = branch.includes('--trial-');
    const { ciIsDown, flakyTrial } = this.trouble;
    const isUnlucky = isTrial && (++this.pipelineTrials === flakyTrial || ciIsDown);
    if (!isUnlucky && this.isGood(commit)) return { name: 'test', result: 'pass' };
    const moved = this.setup.logsTell && !isUnlucky ? this.history.offeredBy(commit) : [];
    const suspect = moved.find((it) =>
      this.registry.breakages.some(({ has }) => label(has[0]) === label(it)),
    );
    const hint = suspect ? `Error: cannot work with ${label(suspect)}\n` : '';
    return { name: 'test', result: 'fail', log: hint + HOSTILE_LOG };
  }
}
