import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import {
  type FakeForge,
  type FakeIssue,
  type FakeMergeRequest,
  startForge,
} from '../support/forges/index.js';
import { startServer } from '../support/server.js';
import { Ci, isTrialBranch, type Outage } from './ci.js';
import { type Change, History } from './history.js';
import type { Stall } from './progress.js';
import { type Random, seeded } from './random.js';
import { FIRST_VERSION, formatManifest, type Manifest, Registry } from './registry.js';
import { actionOf, configOf, drawSetup, type Setup } from './setup.js';
import { ADAPTER, isBroken } from './toy.js';

export const DAY = 24 * 60 * 60 * 1000;
export const WEBHOOK_PATH = '/hooks/secret-path-0815';

/** What goes wrong around one day's runs. */
export interface Trouble {
  outage?: Outage;
  /** This trial of the day fails, whatever it holds. */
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
  /** When the run that is under way began, in real time. */
  runningSince: number | undefined;
  /** An outage's days to come. */
  outageDays: Outage[] = [];
  readonly ci = new Ci(this);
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
  /** By update branch. Whatever may make pmbot lose count empties it. */
  readonly stalls = new Map<string, Stall>();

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
    forge.workflows.push(...this.ci.workflows());
    if (setup.protection) forge.protect('main', setup.protection);
    forge.clock.now = () => this.now + (this.runningSince ? Date.now() - this.runningSince : 0);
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
    const forge = await startForge(setup.forge, { files, clock: { now: Date.now } });
    const webhook = await startServer((_request, response) => response.end('ok'));
    return new World(random, setup, forge, webhook, mkdtempSync(join(tmpdir(), 'world-')));
  }

  get main() {
    return this.history.tip('main')!;
  }

  /** People leave the requests of trials alone. */
  get openRequests() {
    return this.forge.mergeRequests.filter((it) => it.state === 'open' && !isTrialBranch(it.headBranch));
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

  /** The commit that people are offered from an update branch. */
  offerOn(branch: string) {
    const request = this.openRequests.find(({ headBranch }) => headBranch === branch);
    return (
      request?.headCommit ??
      (actionOf(this.setup, 'create-merge-request') ? undefined : this.history.tip(branch))
    );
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
}
