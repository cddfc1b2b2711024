import { posix } from 'node:path';
import type { FakeIssue } from '../support/forges/index.js';
import { triggersIn } from '../support/pages.js';
import { isTrialBranch } from './ci.js';
import { isSameChange } from './people.js';
import { isNewer } from './registry.js';
import type { Run } from './run.js';
import { actionOf, branchOf, configOf, listedProjects } from './setup.js';
import { listOf, nameOf } from './story.js';
import { SECRETS } from './toy.js';
import { DAY, WEBHOOK_PATH, type World } from './world.js';

// The invariants of docs/design.md, checked after every run. They go by git, the forge and the world's own record.

/** Yields a sentence for each breach. */
export type Invariant = (world: World, run: Run) => Iterable<string>;

/** Each commit that the run put on an update branch or on main. */
export const published = ({ history }: World, run: Run) =>
  run.moves.flatMap(({ to, base, ...move }) =>
    to && base ? [{ ...move, to, base, changes: history.changes(base, to) }] : [],
  );

/** The run had every chance to put the forge in order. */
export const isSettled = (run: Run) => run.isCalm && run.code === 0 && !run.isWaiting;

/** Each package of an entry is ignored or cannot be looked up, which is rightly an error. */
export const hasBlindEntry = (run: Run) => run.entries.some(({ error }) => error?.code === 'lookup-failed');

export const isAlert = ({ body }: FakeIssue) => body.includes('"alert":true');

const ownRequests = (world: World) => world.openRequests.filter((request) => !world.isTakenOver(request));
const branchesOf = ({ setup }: World) => listedProjects(setup).map((project) => branchOf(setup, project));
const commentsOn = (item: FakeIssue, pattern: RegExp) =>
  item.comments.filter(({ body }) => pattern.test(body));

function* publishedIsGreen(world: World, run: Run) {
  for (const { branch, to, changes } of published(world, run)) {
    for (const directory of new Set(changes.map((change) => change.directory)))
      if (!world.isGood(to, [directory]))
        yield `${branch} got ${listOf(changes)}, and ${directory} fails there`;
  }
}

function* autoMergeObeysOn(world: World, run: Run) {
  const { setup } = world;
  const action = actionOf(setup, 'auto-merge');
  const landed = published(world, run).flatMap(({ branch, changes }) => (branch === 'main' ? changes : []));
  if (!action && landed.length > 0) yield `${listOf(landed)} landed without auto-merge`;
  if (!action?.on || action.on.includes('partial')) return;
  const queued = isSettled(run) ? ownRequests(world).filter(({ autoMerge }) => autoMerge) : [];
  for (const { slug, directory, status, updateBranch, dependencyUpdates } of run.entries) {
    if (!dependencyUpdates.some((update) => update.status === 'failure')) continue;
    if (landed.some((change) => setup.combine || change.directory === directory))
      yield `${listOf(landed)} landed on success only, and ${slug} is ${status}`;
    if (queued.some(({ headBranch }) => headBranch === updateBranch))
      yield `${updateBranch} is queued to merge on success only, and ${slug} is ${status}`;
  }
}

function* checkoutStays(_world: World, run: Run) {
  if (run.checkoutChanged) yield 'the checkout has changed';
}

function* rerunDoesNothing(_world: World, run: Run) {
  if (!run.isRerun) return;
  if (run.tests.length > 0) yield `the rerun started ${run.tests.length} tests`;
  if (run.posts.length > 0) yield 'the rerun posted to the webhook';
  for (const { isWrite, method, path, refs } of run.requests) {
    if (isWrite) yield `the rerun wrote: ${refs?.join(' ') ?? `${method} ${path}`}`;
  }
}

function* calmRunConverges(world: World, run: Run) {
  if (run.code === 'crashed' || run.code === 2) yield `the run ended with ${run.code}`;
  else if (run.isCalm && run.code !== 0 && !hasBlindEntry(run))
    yield `nothing was in its way, and the run ended with ${run.code}`;
  if (!isSettled(run)) return;
  for (const branch of world.history.refs().keys()) if (isTrialBranch(branch)) yield `${branch} is left`;
  const issues = world.openIssues
    .filter((issue) => !isAlert(issue))
    .map(({ author, body }) => `${author} ${/"entry":"update[^"]+"/.exec(body)}`);
  if (new Set(issues).size < issues.length) yield 'one entry has two open issues';
}

function* obsoleteIsClosed(world: World, run: Run) {
  if (!isSettled(run)) return;
  for (const request of ownRequests(world)) {
    const offered = world.history.offeredBy(request.headCommit);
    if (!branchesOf(world).includes(request.headBranch))
      yield `${nameOf(request)} is open, and belongs to no entry`;
    // A failed look-up may keep an offer as it is.
    if (offered.some(({ name }) => world.failingLookUps.includes(name))) continue;
    const obsolete = offered.filter(
      ({ directory, name, version }) =>
        world.setup.ignore.includes(name) ||
        !listedProjects(world.setup).some((project) => project.directory === directory) ||
        !isNewer(version, world.manifestWith(directory)[name]),
    );
    if (obsolete.length > 0 || offered.length === 0)
      yield `${nameOf(request)} still offers ${listOf(obsolete)}`;
  }
}

function* openOfferRests(world: World, run: Run) {
  const { history, setup } = world;
  if (setup.rebase === 'always' || setup.protection?.upToDate || actionOf(setup, 'auto-merge')) return;
  for (const { branch, from, base, changes, request } of published(world, run)) {
    if (!request || !from || !run.isCalm || listOf(history.offeredBy(from)) !== listOf(changes)) continue;
    // "Update branch" makes the offer no younger, so age and base are those of pmbot's own commit.
    const own = world.pushed.findLast((move) => move.branch === branch && !run.moves.includes(move));
    if (!own || own.at < world.now - 6 * DAY || world.fixes.some((fix) => fix.request === request)) continue;
    const hasReason = history.changedPaths(own.base!, base).some((path) => /deps\.txt$|^\.pmbot/.test(path));
    if (!hasReason) yield `${branch} was pushed again with the same versions, for an unrelated commit`;
  }
}

function* commitsOfPeopleStay(world: World, run: Run) {
  const { history } = world;
  for (const { request, commit, isWithdrawn } of world.fixes) {
    if (isWithdrawn || request.state === 'merged') continue;
    const holders = [
      ...history.refs().values(),
      ...(request.state === 'open' ? [] : history.refs('refs/pmbot').values()),
    ];
    if (!holders.some((tip) => history.ancestors(tip).has(commit)))
      yield `the fix on ${nameOf(request)} is lost`;
  }
  for (const { branch, from, to } of run.moves) {
    if (branch === 'main' && !(to && history.ancestors(to).has(from!))) yield 'main has lost commits';
  }
}

function* wordsOfPeopleStay(world: World) {
  for (const { item, text } of world.notes) {
    const times = item.body.split(text).length - 1;
    if (times !== 1) yield `"${text}" stands ${times} times in ${nameOf(item)}`;
  }
  for (const [item, title] of world.titles)
    if (item.title !== title) yield `${nameOf(item)} has lost its title`;
}

function* secretsStaySecret(world: World, run: Run) {
  const { forge, history } = world;
  const memory = history.refs('refs/pmbot').get('memory');
  const places = {
    'the output': run.stdout + run.stderr,
    'a request to the forge': JSON.stringify(run.requests.map(({ path, body }) => [path, body])),
    'a post to the webhook': run.posts.join(),
    'the memory': JSON.stringify(memory ? history.files(memory) : ''),
    'a commit': published(world, run)
      .map(({ to }) => history.commit(to).text)
      .join(),
    "the command's environment": run.environments.replaceAll(SECRETS.DB_PASSWORD, ''),
  };
  const secrets = { ...SECRETS, token: world.token, 'job token': forge.jobToken, webhook: WEBHOOK_PATH };
  for (const [place, text] of Object.entries(places)) {
    for (const [name, secret] of Object.entries(secrets))
      if (text.includes(secret)) yield `${name} is in ${place}`;
  }
}

function* textStaysText({ forge }: World, run: Run) {
  for (const line of forge.quickActions) yield `GitLab ran ${line}`;
  if (forge.kind === 'github' && /^::error::from the log/m.test(run.stderr))
    yield 'a log gave the runner a command';
  for (const { body = {} } of run.requests) {
    for (const text of [body.title, body.body, body.description].filter((it) => typeof it === 'string')) {
      // pmbot's own words may point to a request or to its job.
      const triggers = triggersIn(text).filter((trigger) => !/^([#!]\d+$|http)/.test(trigger));
      if (triggers.length > 0) yield `a text sets off ${triggers.join(', ')}`;
    }
  }
}

function* onlyTheAdapterWrites(world: World, run: Run) {
  const { history, setup, registry } = world;
  const tracked = listedProjects(setup).map(({ directory }) => posix.join(directory, 'deps.txt'));
  for (const { branch, base, to, changes } of published(world, run)) {
    const others = history.changedPaths(base, to).filter((path) => !tracked.includes(path));
    if (others.length > 0) yield `${branch} got changes to ${others.join(' ')}`;
    const wrong = changes.filter(({ name, version, from }) => {
      const release = registry.of(name).find((it) => it.version === version);
      const isRipe = release && world.now - release.at >= setup.minimumReleaseAge * DAY;
      return !isRipe || !isNewer(version, from) || setup.ignore.includes(name);
    });
    if (wrong.length > 0) yield `${branch} got ${listOf(wrong)}, which the config rules out`;
  }
}

function* refusalsStick(world: World, run: Run) {
  const refused = world.refusals.flatMap(({ binding }) => binding);
  const offers = [
    ...published(world, run).map(({ branch, changes }) => ({ where: branch, changes })),
    ...ownRequests(world)
      .filter((request) => run.opened.includes(request))
      .map((request) => ({ where: nameOf(request), changes: world.history.offeredBy(request.headCommit) })),
  ];
  for (const { where, changes } of offers) {
    const again = changes.filter((change) => refused.some((it) => isSameChange(it, change)));
    if (again.length > 0) yield `${where} got ${listOf(again)}, which a person had closed or reverted`;
  }
}

function* closedIssueStaysClosed(world: World, run: Run) {
  const entryOf = ({ body }: FakeIssue) => /"entry":"update[^"]+"/.exec(body)?.[0];
  const listedIn = ({ body }: FakeIssue) => {
    const lines = body.replace(/[\u200B\\]/g, '').split('\n');
    return world.registry.releases.filter((it) =>
      lines.some((line) => line.includes(it.name) && line.includes(it.version)),
    );
  };
  for (const { issue, config } of world.closedIssues) {
    if (issue.state === 'open') yield `${nameOf(issue)} is open again`;
    if (config !== configOf(world.setup) || world.setup.combine || isAlert(issue)) continue;
    for (const next of world.openIssues.filter(
      (it) => run.opened.includes(it) && it.author === issue.author && !isAlert(it),
    )) {
      const isNews =
        entryOf(next) !== entryOf(issue) || listedIn(next).some((it) => !listedIn(issue).includes(it));
      if (!isNews) yield `${nameOf(next)} says only what the closed ${nameOf(issue)} said`;
    }
  }
}

function* peopleGetOneAnswer(world: World, run: Run) {
  for (const request of world.forge.mergeRequests) {
    const isCurrent = isSettled(run) && branchesOf(world).includes(request.headBranch);
    const fixes = world.fixes.filter((fix) => fix.request === request).length;
    const steppedBack = commentsOn(request, /stepped back/).length;
    const isDue = isCurrent && request.state === 'open' && world.isTakenOver(request);
    if (steppedBack > fixes || (isDue && steppedBack === 0))
      yield `${nameOf(request)} has ${fixes} fixes, and ${steppedBack} comments that pmbot has stepped back`;

    const declined = commentsOn(request, /declined[^]*--retry/).length;
    const closes = world.closes.filter((it) => it === request).length;
    const refusal = world.refusals.find((it) => it.request === request);
    const stands = refusal?.binding.some(
      ({ directory, name, version }) =>
        world.registry.newest(name) === version &&
        isNewer(version, world.manifestWith(directory)[name]) &&
        !world.failingLookUps.includes(name),
    );
    if (declined > closes || (isCurrent && stands && declined === 0))
      yield `${nameOf(request)} was closed ${closes} times, and has ${declined} comments on what that declined`;
  }
}

/** Each with its number in docs/design.md. */
export const INVARIANTS: [number, Invariant][] = [
  [1, publishedIsGreen],
  [1, autoMergeObeysOn],
  [3, checkoutStays],
  [4, rerunDoesNothing],
  [4, calmRunConverges],
  [4, obsoleteIsClosed],
  [4, openOfferRests],
  [5, commitsOfPeopleStay],
  [5, wordsOfPeopleStay],
  [6, secretsStaySecret],
  [7, textStaysText],
  [8, onlyTheAdapterWrites],
  [12, refusalsStick],
  [12, closedIssueStaysClosed],
  [12, peopleGetOneAnswer],
];
