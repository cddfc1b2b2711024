import type { DeclaredDependency, Reason } from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { admits } from '../../toolkit/versioning/cargo.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import type { Cargo } from './cargo.js';
import type { IndexedVersion } from './index-file.js';
import { isFromRegistry, type Lock, type LockedCrate, lockedFor } from './lock-file.js';
import { type Entry, packageEntries, workspaceEntries } from './manifest.js';
import { asString, type Table, tableAt } from './toml-values.js';
import { type Member, readManifest, type Workspace } from './workspace.js';

/** A place where a version is written, and the members that get their version from it. */
export interface Declaration extends Entry {
  manifest: string;
  users: Member[];
}

export interface CrateMeta {
  registry: string;
  declarations: (Declaration & { requirement: string })[];
  /** What the index says of the current version and those after it. */
  indexed: IndexedVersion[];
}

function declarationsOf({ context }: Cargo, workspace: Workspace, root: Table): Declaration[] {
  const shared = workspaceEntries(root).map((entry): Declaration => {
    return { ...entry, manifest: workspace.manifest, users: [], development: true };
  });
  const own = workspace.members.flatMap((member) =>
    packageEntries(readManifest(context, member.manifest)).flatMap((entry) => {
      if (!entry.inherited) return { ...entry, manifest: member.manifest, users: [member] };
      const origin = shared.find(({ key }) => key === entry.key);
      origin?.users.push(member);
      if (origin) origin.development &&= entry.development;
      return [];
    }),
  );
  return [...shared, ...own];
}

/** The newest version in the lock that this declaration's users have and that `requirement` admits. */
export function findLocked(
  lock: Lock,
  { users, crate }: Declaration,
  requirement = '*',
): LockedCrate | undefined {
  return users
    .flatMap((user) => lockedFor(lock, user, crate))
    .filter(({ version }) => requirement === '*' || admits(requirement, version))
    .sort((a, b) => semverVersioning.compare(a.version, b.version))
    .at(-1);
}

function patchedCrates(tables: Table[]): Set<string> {
  const names = tables.flatMap((table) => [
    ...Object.values(tableAt(table, 'patch')).flatMap((patches) =>
      Object.entries(tableAt(patches)).map(([key, patch]) => asString(tableAt(patch).package) ?? key),
    ),
    ...Object.keys(tableAt(table, 'replace')).map((id) => id.replace(/^.*#|[:@][^:@]*$/g, '')),
  ]);
  return new Set(names);
}

function reasonToSkip(declaration: Declaration, isPatched: boolean, isMissing: boolean): Reason | undefined {
  if (declaration.path !== undefined) return { code: 'path', message: 'It is taken from a path.' };
  if (declaration.git) return { code: 'git', message: 'It is taken from a git repository.' };
  if (isPatched) return { code: 'patched', message: 'A [patch] or [replace] section stands in for it.' };
  if (declaration.users.length === 0)
    return { code: 'unused', message: 'No member of the workspace uses it.' };
  if (!isMissing && declaration.requirement !== undefined) return undefined;
  const message = 'Cargo.lock does not match the manifest. Run `cargo update --workspace` and commit it.';
  return { code: 'not-locked', message };
}

/** One dependency for each crate and locked version, however many manifests and names it has. */
export function listDeclared(cargo: Cargo, workspace: Workspace): DeclaredDependency<CrateMeta>[] {
  const { lock } = workspace;
  const root = readManifest(cargo.context, workspace.manifest);
  const patched = patchedCrates([root, ...cargo.settings.files.map(({ values }) => values)]);
  const found = new Map<string, DeclaredDependency<CrateMeta>>();
  for (const declaration of declarationsOf(cargo, workspace, root)) {
    const { crate: name, registry, requirement = '*' } = declaration;
    const locked = lock && findLocked(lock, declaration, requirement);
    const isPatched = patched.has(name) || (locked !== undefined && !isFromRegistry(locked));
    const skip = reasonToSkip(declaration, isPatched, lock !== undefined && !locked);
    const current = locked?.version ?? requirement;
    const key = JSON.stringify([name, registry, current, skip?.code]);
    const meta = { registry, declarations: [], indexed: [] };
    const dependency = found.get(key) ?? { name, current, skip, development: true, meta };
    const file = relativePath(cargo.context.workdir, declaration.manifest);
    dependency.files = [...new Set([...(dependency.files ?? []), file])];
    dependency.development &&= declaration.development;
    dependency.meta.declarations.push({ ...declaration, requirement });
    found.set(key, dependency);
  }
  return [...found.values()];
}
