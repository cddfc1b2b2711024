import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { PackageManagerUpdateState } from '../../src/api/index.js';
import type { FakeIssue, FakeMergeRequest, LoggedRequest } from '../support/forges/index.js';
import { isTrialBranch, isUnlucky, type Test } from './ci.js';
import type { Change } from './history.js';
import type { Ending, Runner } from './runner.js';
import { checkScript, SECRETS } from './toy.js';
import { type Move, WEBHOOK_PATH, type World } from './world.js';

/** One run, as it was seen from outside. */
export interface Run extends Ending {
  /** It came straight after another, and nothing has changed in between. */
  isRerun: boolean;
  /** Nothing was wrong with CI or main, and nobody got in its way. */
  isCalm: boolean;
  /** It has left a search to the next run. */
  isWaiting: boolean;
  /** What each update branch offered when it began. */
  offersBefore: Map<string, Change[]>;
  /** The jobs and commands that it started. */
  tests: Test[];
  /** Those that it wrote on merge requests. */
  comments: { request: FakeMergeRequest; body: string }[];
  entries: PackageManagerUpdateState[];
  moves: Move[];
  requests: LoggedRequest[];
  opened: FakeIssue[];
  posts: string[];
  /** All that the command found in its environment. */
  environments: string;
  checkoutChanged: boolean;
}

function fingerprint(folder: string) {
  const hash = createHash('sha1');
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    hash.update(path).update(entry.isFile() ? readFileSync(path) : '');
  }
  return hash.digest('hex');
}

/** Starts the day's job in a world, brings about the day's trouble, and records what the run does. */
export class Jobs {
  private checkout = { commit: '', folder: '', fingerprint: '' };
  private branches = new Map<string, string>();
  private requestsByBranch = new Map<string, FakeMergeRequest>();
  private moves: Move[] = [];
  private unanswered = new Set<LoggedRequest>();
  private writes = 0;
  private testsBefore = 0;
  private wasDisturbed = false;

  constructor(
    private readonly world: World,
    private readonly runner: Runner,
  ) {
    world.forge.onRequest((request) => this.beforeRequest(request));
  }

  async run({ isRerun = false } = {}): Promise<Run> {
    const { world } = this;
    const { forge, webhook, history, ci } = world;
    const items = () => [...forge.mergeRequests, ...forge.issues];
    const before = { requests: forge.requests.length, posts: webhook.requests.length, items: items() };
    const wasGood = world.isGood(world.main);
    this.prepare();
    const { left } = ci;
    const comments = forge.mergeRequests.flatMap((request) => request.comments);
    const offersBefore = new Map<string, Change[]>();
    for (const branch of this.branches.keys()) {
      const tip = !isTrialBranch(branch) && world.offerOn(branch);
      if (tip) offersBefore.set(branch, history.offeredBy(tip));
    }
    world.runningSince = Date.now();
    const ending = await this.runner.run({
      cwd: this.checkout.folder,
      args: ['--json'],
      now: world.now,
      env: {
        ...forge.jobEnv,
        ...SECRETS,
        [forge.tokenVariable]: world.token,
        CHAT_WEBHOOK: webhook.url + WEBHOOK_PATH,
        PATH: process.env.PATH,
        HOME: world.folder,
        TMPDIR: join(world.folder, 'tmp'),
        WORLD: world.folder,
      },
    });
    // The forge finishes what a killed run had asked of it.
    for (let waits = 0; waits < 500 && this.isServing(); waits++) await setTimeout(10);
    this.noteMoves();
    world.runningSince = undefined;
    // They strike once, however many runs the day has.
    Object.assign(world.trouble, { kill: undefined, meanwhile: undefined });

    ci.noteCommands(this.read('verdicts').split('\n').filter(Boolean));
    const tests = ci.tests.slice(this.testsBefore);
    const hadTrouble = [...left, ...tests].some(isUnlucky) || this.wasDisturbed || ending.code === 'killed';
    const entries: PackageManagerUpdateState[] =
      typeof ending.code === 'number' && ending.stdout ? JSON.parse(ending.stdout).packageManagerUpdates : [];
    const updates = entries.flatMap(({ dependencyUpdates }) => dependencyUpdates);
    const isCiLeft = Boolean(world.setup.pipeline.minutes) && [...this.branches.keys()].some(isTrialBranch);
    return {
      ...ending,
      isRerun,
      isCalm: wasGood && !hadTrouble,
      isWaiting: isCiLeft || updates.some(({ reason }) => reason?.code === 'time'),
      offersBefore,
      tests,
      comments: forge.mergeRequests.flatMap((request) =>
        request.comments.filter((it) => !comments.includes(it)).map(({ body }) => ({ request, body })),
      ),
      entries,
      moves: this.moves,
      requests: forge.requests.slice(before.requests),
      opened: items().filter((item) => !before.items.includes(item)),
      posts: webhook.requests.slice(before.posts).map(({ body }) => body),
      environments: this.read('environments'),
      checkoutChanged: fingerprint(this.checkout.folder) !== this.checkout.fingerprint,
    };
  }

  private prepare() {
    const { world } = this;
    const { forge, registry, trouble, setup } = world;
    const ci = { trialsToday: world.ci.commandsToday, logsTell: setup.logsTell };
    const files = {
      'registry.json': JSON.stringify({ releases: registry.releases, failing: world.failingLookUps }),
      check: checkScript(registry.asShell(), trouble, ci),
      verdicts: '',
      environments: '',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(world.folder, name), text);
    if (this.checkout.commit !== world.main) {
      const folder = forge.checkout();
      this.checkout = { commit: world.main, folder, fingerprint: fingerprint(folder) };
    }
    forge.nextJob();
    forge.finishRuns();
    this.testsBefore = world.ci.tests.length;
    Object.assign(this, { moves: [], unanswered: new Set(), writes: 0, wasDisturbed: false });
    this.lookAtBranches();
  }

  private async beforeRequest(request: LoggedRequest) {
    const { world } = this;
    const { kill, meanwhile } = world.trouble;
    this.noteMoves();
    if (
      meanwhile &&
      !this.isServing() &&
      (world.ci.tests.length > this.testsBefore || this.read('verdicts'))
    ) {
      world.trouble.meanwhile = undefined;
      const line = meanwhile();
      if (line) world.tell(`  during the run: ${line}`);
      this.wasDisturbed ||= Boolean(line);
      this.lookAtBranches();
    }
    if (request.isWrite && ++this.writes === kill?.write) {
      const what = request.refs?.join(' ') ?? `${request.method} ${request.path}`;
      world.tell(`  the run is killed just ${kill.arrives ? 'after' : 'before'} ${what}`);
      await this.runner.kill();
      if (!kill.arrives) throw new Error('The request was lost with its sender.');
    }
    this.unanswered.add(request);
  }

  private isServing() {
    return [...this.unanswered].some(({ status }) => status === undefined);
  }

  private lookAtBranches() {
    this.branches = this.world.history.refs();
    this.requestsByBranch = new Map(this.world.openRequests.map((request) => [request.headBranch, request]));
  }

  /** People act between two looks of their own, so whatever has moved since the last one is pmbot's doing. */
  private noteMoves() {
    const { branches: before, requestsByBranch } = this;
    this.lookAtBranches();
    for (const branch of new Set([...before.keys(), ...this.branches.keys()])) {
      const [from, to] = [before.get(branch), this.branches.get(branch)];
      if (from && !to) this.world.ci.noteGone(branch);
      if (from === to || isTrialBranch(branch)) continue;
      const base = branch === 'main' ? from : to && this.world.history.baseOf(to);
      const move = { branch, at: this.world.now, from, to, base, request: requestsByBranch.get(branch) };
      this.moves.push(move);
      if (to) this.world.pushed.push(move);
      if (branch === 'main') this.world.landings.push({ before: from!, commit: to! });
    }
  }

  private read(name: string) {
    return readFileSync(join(this.world.folder, name), 'utf8');
  }
}
