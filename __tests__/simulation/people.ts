import { posix } from 'node:path';
import type { FakeMergeRequest } from '../support/forges/index.js';
import { git } from '../support/repository.js';
import type { Change } from './history.js';
import { formatManifest, isNewer, label } from './registry.js';
import { configOf, listedProjects } from './setup.js';
import { listOf, nameOf } from './story.js';
import { isBroken } from './toy.js';
import type { World } from './world.js';

// What people do. Each gives its line of the story, or nothing if there is no occasion for it.

export const isSameChange = (a: Change, b: Change) => a.directory === b.directory && label(a) === label(b);

function editCode(world: World, directory: string, edit: (code: string) => string) {
  const path = posix.join(directory, 'code.txt');
  world.commitOnMain(
    { [path]: `${edit(world.history.files(world.main)[path].trim())}\n` },
    'Change the code',
  );
  return path;
}

export function commitCode(world: World) {
  const directory = world.random.pick(['.', '.', ...world.setup.projects.map((it) => it.directory)]);
  const next = (code: string) => code.replace(/\d+/, (count) => String(Number(count) + 1));
  return `main moves: ${editCode(world, directory, next)}`;
}

export function breakMain(world: World) {
  const { directory } = world.random.pick(world.setup.projects);
  return `main breaks: ${editCode(world, directory, (code) => `${code} broken`)}`;
}

export function mendMain(world: World) {
  const broken = world.setup.projects.filter((it) =>
    isBroken(world.history.project(world.main, it.directory).code),
  );
  const mended = broken.map((it) => editCode(world, it.directory, (code) => code.replaceAll(' broken', '')));
  return mended.length > 0 ? `main is mended: ${mended.join(' ')}` : undefined;
}

/** People run the tests before they change a dependency on main. */
function keepsMainWorking(world: World, changes: Omit<Change, 'from'>[]) {
  return changes.every(({ directory }) => world.registry.works(world.manifestWith(directory, changes)));
}

export function bumpByHand(world: World) {
  const { directory, packages } = world.random.pick(world.setup.projects);
  const name = world.random.pick(packages);
  const current = world.manifestWith(directory)[name];
  const release = world.random.pick(world.registry.of(name).filter((it) => isNewer(it.version, current)));
  const changes = release ? [{ directory, name, version: release.version }] : [];
  if (!release || !keepsMainWorking(world, changes)) return;
  const manifest = formatManifest(world.manifestWith(directory, changes));
  world.commitOnMain({ [posix.join(directory, 'deps.txt')]: manifest }, `Bump ${name}`);
  return `a person bumps ${listOf(changes)} on main`;
}

function canMerge(world: World, request: FakeMergeRequest) {
  const changes = world.history.offeredBy(request.headCommit);
  const fits = changes.every(({ directory, name, from }) => world.manifestWith(directory)[name] === from);
  return changes.length > 0 && fits && keepsMainWorking(world, changes);
}

function land(world: World, act: () => unknown) {
  const before = world.main;
  act();
  if (world.main === before) return 'nothing';
  world.landings.push({ before, commit: world.main });
  world.forge.runCi();
  return listOf(world.history.changes(before, world.main));
}

export function merge(world: World) {
  const request = world.random.pick(world.openRequests.filter((it) => canMerge(world, it)));
  if (!request) return;
  if (request.autoMerge) {
    return `a person approves ${nameOf(request)}, which lands ${land(world, () => world.forge.person.approve(request))}`;
  }
  const options = { squash: world.random.chance(0.5), removeBranch: world.random.chance(0.5) };
  const landed = land(world, () => world.forge.person.merge(request, options));
  return `a person merges ${nameOf(request)} ${JSON.stringify(options)}: ${landed}`;
}

export function revert(world: World) {
  const { history, forge } = world;
  const landing = world.landings.at(-1);
  if (!landing || history.commit(landing.commit).parents[0] !== landing.before) return;
  const changes = history.changes(landing.before, landing.commit);
  const back = changes.map((change) => ({ ...change, version: change.from }));
  const isThere = changes.every(
    ({ directory, name, version }) => world.manifestWith(directory)[name] === version,
  );
  if (!isThere || !keepsMainWorking(world, back) || !forge.person.revert(landing.commit)) return;
  forge.runCi();
  world.landings.pop();
  world.refusals.push({ binding: changes, excused: changes });
  return `a person reverts ${listOf(changes)}`;
}

function closeRequest(world: World, request: FakeMergeRequest) {
  const offered = world.history.offeredBy(request.headCommit);
  const { ever = [], settled = [] } = world.offers.get(request) ?? {};
  // After a run that did not finish, the body may list other versions than the branch has.
  const certain = offered.filter((change) => settled.some((it) => isSameChange(it, change)));
  const isInDoubt = certain.length < offered.length || settled.length > offered.length || !world.isSettled;
  const isMeant =
    !world.isTakenOver(request) && !offered.some(({ name }) => world.setup.ignore.includes(name));
  world.refusals.push({
    request,
    binding: isMeant ? certain : [],
    excused: isInDoubt ? [...ever, ...offered] : offered,
  });
  world.forge.person.close(request);
  world.closes.push(request);
  return offered;
}

export function close(world: World) {
  const request = world.random.pick(world.openRequests);
  if (!request) return;
  const line = `a person closes ${nameOf(request)}: ${listOf(closeRequest(world, request))}`;
  if (world.isTakenOver(request) || !world.random.chance(0.25)) return line;
  world.forge.person.deleteBranch(request.headBranch);
  return `${line}, and deletes its branch`;
}

export function closeAndIgnore(world: World) {
  const request = world.random.pick(world.openRequests);
  const offered = request ? closeRequest(world, request) : [];
  if (offered.length === 0) return request && `a person closes ${nameOf(request)}`;
  return `a person closes ${nameOf(request)}: ${listOf(offered)}; ${ignore(world, world.random.pick(offered).name)}`;
}

export function reopen(world: World) {
  const refusal = world.refusals.findLast(({ request }) => request?.state === 'closed');
  const request = refusal?.request;
  if (!request || world.history.tip(request.headBranch) !== request.headCommit) return;
  if (world.forge.mergeRequests.findLast((it) => it.headBranch === request.headBranch) !== request) return;
  world.forge.person.reopen(request);
  world.refusals.splice(world.refusals.indexOf(refusal), 1);
  return `a person reopens ${nameOf(request)}`;
}

export function closeIssue(world: World) {
  const issue = world.random.pick(world.openIssues);
  if (!issue) return;
  world.forge.person.close(issue);
  world.closedIssues.push({ issue, config: configOf(world.setup) });
  return `a person closes ${nameOf(issue)}`;
}

export function editBody(world: World) {
  const item = world.random.pick([...world.openRequests, ...world.openIssues]);
  if (!item) return;
  const text = `Note ${world.notes.length + 1}: ask the team first.`;
  const place = world.random.pick(['before', 'inside', 'after'] as const);
  const inside = item.body.replace('\n\n', `\n\n${text}\n\n`);
  item.body = { before: `${text}\n\n${item.body}`, inside, after: `${item.body}\n\n${text}` }[place];
  // A browser sends a form's lines so.
  const byBrowser = world.setup.forge === 'github' && place !== 'after' && world.random.chance(0.5);
  if (byBrowser) item.body = item.body.replace(/\r?\n/g, '\r\n');
  if (item.body.includes(text)) world.notes.push({ item, text });
  return `${place === 'after' ? 'a bot' : 'a person'} writes ${place} the body of ${nameOf(item)}${byBrowser ? ', with CRLF' : ''}`;
}

export function editTitle(world: World) {
  const item = world.random.pick([...world.openRequests, ...world.openIssues]);
  if (!item) return;
  item.title = `Updates for the release, take ${world.story.length}`;
  world.titles.set(item, item.title);
  return `a person renames ${nameOf(item)}`;
}

export function pushFix(world: World) {
  const request = world.random.pick(world.openRequests);
  if (!request) return;
  const before = request.headCommit;
  const files = { [`fix-${world.fixes.length}.txt`]: 'By hand.\n' };
  world.fixes.push({
    request,
    before,
    commit: world.forge.person.commit(request.headBranch, files, 'Fix it'),
  });
  return `a person pushes a fix to ${nameOf(request)}`;
}

export function handBack(world: World) {
  const fixes = world.fixes.filter((fix) => fix.request.state === 'open' && !fix.isWithdrawn);
  if (fixes.length === 0) return;
  const [{ request, before }] = fixes;
  git(world.forge.repository, 'update-ref', `refs/heads/${request.headBranch}`, before);
  world.forge.runCi(request.headBranch);
  for (const fix of fixes) if (fix.request === request) fix.isWithdrawn = true;
  return `a person resets the branch of ${nameOf(request)} to before their fix`;
}

export function updateBranch(world: World) {
  const behind = world.openRequests.filter((it) => world.history.baseOf(it.headCommit) !== world.main);
  const request = world.random.pick(behind.filter((it) => canMerge(world, it)));
  if (!request) return;
  const method = world.isTakenOver(request) ? 'merge' : world.random.pick(['merge', 'rebase'] as const);
  if (!world.forge.person.updateBranch(request, method)) return;
  return `a person presses "Update branch" (${method}) on ${nameOf(request)}`;
}

function commitConfig(world: World, what: string) {
  world.stalls.clear();
  world.commitOnMain({ '.pmbot.yml': configOf(world.setup) }, 'Change the config');
  return `the config ${what}`;
}

export function ignore(
  world: World,
  name = world.random.pick(world.random.pick(listedProjects(world.setup)).packages),
) {
  if (world.setup.ignore.includes(name)) return;
  world.setup.ignore.push(name);
  for (const refusal of world.refusals) {
    if (refusal.request && refusal.excused.some((change) => change.name === name)) refusal.binding = [];
  }
  return commitConfig(world, `ignores ${name}`);
}

export function stopIgnoring(world: World) {
  const name = world.setup.ignore.shift();
  return name && commitConfig(world, `no longer ignores ${name}`);
}

export function toggleCombine(world: World) {
  world.setup.combine = !world.setup.combine;
  return commitConfig(world, `turns combine ${world.setup.combine ? 'on' : 'off'}`);
}

export function toggleEntry(world: World) {
  const project = world.random.pick(world.setup.projects);
  if (project.isListed && listedProjects(world.setup).length === 1) return;
  project.isListed = !project.isListed;
  // Nothing is promised about a project that comes back.
  for (const refusal of world.refusals) {
    refusal.binding = refusal.binding.filter(({ directory }) => directory !== project.directory);
  }
  return commitConfig(world, `${project.isListed ? 'gains' : 'loses'} the entry for ${project.directory}`);
}

export function changeToken(world: World) {
  world.stalls.clear();
  world.user = `bot-${world.forge.users.length}`;
  world.token = world.forge.addToken('personal', { user: world.user });
  return `the token is now that of ${world.user}`;
}

export function deleteMemory(world: World) {
  if (!world.history.refs('refs/pmbot').has('memory')) return;
  git(world.forge.repository, 'update-ref', '-d', 'refs/pmbot/memory');
  world.stalls.clear();
  return 'the memory is deleted';
}
