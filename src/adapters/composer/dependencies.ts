import type { DeclaredDependency, ListedDependency, Reason } from '../../api/index.js';
import { type CatalogueMeta, releasesFrom } from '../../toolkit/catalogue.js';
import { sourceFrom } from '../../toolkit/datasources/source.js';
import { composerVersioning, moveConstraint } from '../../toolkit/versioning/composer.js';
import { type ComposerPackage, recordOf, recordsIn, stringOf } from './packages.js';
import { MANIFEST, markBlocked, type Project } from './project.js';
import type { RepositorySettings } from './settings.js';

const SECTIONS = ['require', 'require-dev'];

export interface ComposerMeta extends CatalogueMeta {
  /** Where composer.json names it, in the author's spelling. */
  declarations: { path: [section: string, name: string]; constraint: string }[];
}

const because = (code: string, message: string): Reason => ({ code, message });

function projectSkip({ manifest, vendor, locked }: Project): Reason | undefined {
  if (recordOf(manifest.extra)['merge-plugin'])
    return because('needs-plugins', 'The lock depends on the merge plugin, and pmbot runs no plugin.');
  if (vendor && locked.some(({ isPlugin }) => isPlugin))
    return because('needs-plugins', 'The committed vendor folder depends on plugins, and pmbot runs none.');
  return undefined;
}

function originSkip(
  locked: ComposerPackage,
  repositories: readonly RepositorySettings[],
): Reason | undefined {
  const identity = (url = ''): string => (sourceFrom(url)?.url ?? url.replace(/\/+$/, '')).toLowerCase();
  const isIn = ({ type, url }: RepositorySettings): boolean =>
    type === 'artifact' && locked.distUrl?.startsWith(url) === true;
  if (locked.distType === 'path' || repositories.some(isIn))
    return because('path', 'It comes from a folder.');
  if (
    repositories.some(({ type, url }) => type !== 'composer' && identity(url) === identity(locked.sourceUrl))
  )
    return because('git', 'It comes from a version-control repository.');
  return composerVersioning.isValid(locked.version) ? undefined : because('branch', 'It follows a branch.');
}

function manifestSkip({ manifest }: Project, name: string, constraint: string): Reason | undefined {
  const patched = Object.keys(recordOf(recordOf(manifest.extra).patches));
  const inline = recordsIn(manifest.repositories).flatMap((repository) =>
    recordsIn([repository.package].flat()),
  );
  if (patched.some((key) => key.toLowerCase() === name)) return because('patched', 'The project patches it.');
  if (inline.some((data) => stringOf(data.name)?.toLowerCase() === name))
    return because('inline', `${MANIFEST} defines the package itself.`);
  if (/ as |#|^self\.version$/.test(constraint)) return because('alias', `It is required as ${constraint}.`);
  return /^(dev-[^|]*|[^|]*\.x-dev)$/.test(constraint)
    ? because('branch', 'It follows a branch.')
    : undefined;
}

/** The packages of `require` and `require-dev`. PHP and its extensions have no slash in their names. */
export function declaredIn(
  project: Project,
  repositories: readonly RepositorySettings[],
): DeclaredDependency<ComposerMeta>[] {
  const all = SECTIONS.flatMap((section) =>
    Object.entries(recordOf(project.manifest[section]))
      .filter(([name]) => name.includes('/'))
      .map(([name, value]): ComposerMeta['declarations'][number] => ({
        path: [section, name],
        constraint: stringOf(value) ?? '*',
      })),
  );
  return [...new Set(all.map(({ path }) => path[1].toLowerCase()))].map((name) => {
    const declarations = all.filter(({ path }) => path[1].toLowerCase() === name);
    const constraint = declarations.at(-1)?.constraint ?? '*';
    const locked = project.locked.find((other) => other.name === name);
    const unlocked = because('not-locked', 'The lock does not hold it; another package may stand in for it.');
    return {
      name,
      current: locked?.version ?? constraint,
      files: [MANIFEST],
      development: declarations.every(({ path }) => path[0] === 'require-dev'),
      meta: { declarations, catalogue: [] },
      skip:
        projectSkip(project) ??
        (locked && originSkip(locked, repositories)) ??
        manifestSkip(project, name, constraint) ??
        (locked || project.lockText === undefined ? undefined : unlocked),
    };
  });
}

/** What the repositories add to a declared dependency. */
export function withReleases(
  project: Project,
  { name, meta, development = false }: DeclaredDependency<ComposerMeta>,
  published: readonly ComposerPackage[],
): Partial<ListedDependency<ComposerMeta>> {
  const newest = published.toSorted((a, b) => composerVersioning.compare(b.version, a.version))[0];
  if (!newest) throw new Error("None of Composer's repositories lists it.");
  const locked = project.locked.find((other) => other.name === name);
  const constraint = meta.declarations.at(-1)?.constraint ?? '*';
  const catalogue = markBlocked(project, locked ?? { name, development }, published).map((entry) => ({
    ...entry,
    // The author has ruled it out with `!=`.
    withdrawn: !composerVersioning.admits(moveConstraint(constraint, entry.version), entry.version),
  }));
  const successor = typeof newest.abandoned === 'string' ? ` Its author suggests ${newest.abandoned}.` : '';
  return {
    ...releasesFrom(composerVersioning, catalogue, constraint, locked?.version),
    meta: { ...meta, catalogue },
    source: sourceFrom(newest.sourceUrl),
    warnings: newest.abandoned ? [`The package is abandoned.${successor}`] : undefined,
  };
}
