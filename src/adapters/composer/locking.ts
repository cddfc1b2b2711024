import { rmSync, writeFileSync } from 'node:fs';
import type { AdapterContext, Dependency, Exclusion, LockedPackage, UpdateResult } from '../../api/index.js';
import { editText, readText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { assertLocked, findIndirectChanges } from '../../toolkit/locks/changes.js';
import { clausesOf, resolveWithExclusions } from '../../toolkit/locks/exclusions.js';
import { composerVersioning } from '../../toolkit/versioning/composer.js';
import { runComposer } from './cli.js';
import { keepLockForm } from './lock-form.js';
import {
  LOCK,
  type LockedComposerPackage,
  markBlocked,
  parseLock,
  platformOf,
  type Project,
} from './project.js';
import type { PackageFinder } from './repositories.js';
import type { RepositorySettings } from './settings.js';

export interface Session {
  project: Project;
  repositories: RepositorySettings[];
  find: PackageFinder;
}

/** The extensions of this machine say nothing of the project's, unless `config.platform` describes those. */
function platformFlags(project: Project): string[] {
  const described = Object.keys(platformOf(project));
  return ['ext-', 'lib-']
    .filter((kind) => !described.some((name) => name.startsWith(kind)))
    .map((kind) => `--ignore-platform-req=${kind}*`);
}

function foreignHosts({ project, repositories }: Session): string[] {
  const known = JSON.stringify(project.manifest) + (project.lockText ?? '');
  return repositories
    .flatMap(({ url }) => (URL.canParse(url) ? new URL(url).host : []))
    .filter((host) => host !== '' && !known.includes(host));
}

/** A branch moves without changing its name. */
function withCommit({ name, version, reference }: LockedComposerPackage): LockedPackage {
  const isBranch = reference !== undefined && !composerVersioning.isValid(version);
  return { name, version: isBranch ? `${version}#${reference.slice(0, 7)}` : version };
}

function update(context: AdapterContext, project: Project, args: readonly string[]): Promise<string> {
  return runComposer(context, [
    'update',
    ...args,
    '--no-install',
    '--no-progress',
    ...platformFlags(project),
  ]);
}

/** Resolves the project as it stands. Naming a package that is not there keeps every other one locked. */
export async function checkResolves(context: AdapterContext, project: Project): Promise<void> {
  await update(context, project, ['--dry-run', ...(project.lockText === undefined ? [] : ['pmbot/nothing'])]);
}

/** Moves the lock, and a committed vendor folder, to exactly these versions. Other direct dependencies stay. */
export async function lockUpdates(
  context: AdapterContext,
  session: Session,
  updates: readonly Dependency[],
): Promise<UpdateResult> {
  const { project, find } = session;
  const { lockText, locked: before, vendor } = project;
  const path = projectPath(context, LOCK);
  const pins = updates.map(({ name, wanted }) => `--with=${name}:${wanted}`);
  if (lockText === undefined) {
    await update(context, project, pins);
    rmSync(path, { force: true });
    return {};
  }

  let after: LockedComposerPackage[] = [];
  const resolve = async (exclusions: readonly Exclusion[]): Promise<LockedComposerPackage[]> => {
    writeFileSync(path, lockText);
    const constraints = exclusions.map((it) => `--with=${it.name}:${clausesOf(it).join(',')}`);
    await update(context, project, [
      ...updates.map(({ name }) => name),
      '--with-dependencies',
      ...pins,
      ...constraints,
    ]);
    return (after = parseLock(readText(path)));
  };
  const lookUp = async ({ name }: LockedPackage): Promise<ReturnType<typeof markBlocked>> => {
    const development = after.some((locked) => locked.name === name && locked.development);
    return markBlocked(project, { name, development }, await find(name));
  };
  await resolveWithExclusions(context, {
    versioning: composerVersioning,
    before,
    asked: updates.map(({ name, wanted }) => ({ name, version: wanted })),
    resolve,
    lookUp,
  });
  for (const moved of updates) assertLocked(moved, after.find(({ name }) => name === moved.name)?.version);
  editText(path, (text) => keepLockForm(lockText, text, foreignHosts(session)));
  if (vendor) {
    const flags = [...platformFlags(project), ...(vendor.development ? [] : ['--no-dev'])];
    await runComposer(context, ['install', '--no-progress', ...flags]);
  }
  return { indirectChanges: findIndirectChanges(before.map(withCommit), after.map(withCommit), updates) };
}
