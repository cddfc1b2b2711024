import type { AdapterContext, DeclaredDependency, ListedDependency, Reason } from '../../api/index.js';
import { type CatalogueEntry, type CatalogueMeta, releasesFrom } from '../../toolkit/catalogue.js';
import { moveClause, rubyVersioning } from '../../toolkit/versioning/ruby.js';
import type { Declaration } from './evaluate.js';
import { findClauses } from './gemfile.js';
import { labelOf, markBlocked, type Project } from './project.js';

export interface RubyMeta extends CatalogueMeta {
  /** Each declaration's clauses, and the Gemfiles in which they can be changed. */
  requirements: { clauses: string[]; editableIn: string[]; gemspec?: string }[];
  remotes: string[];
  platforms?: string[];
}

const DEVELOPMENT_GROUPS = /^(development|test|dev|docs?|lint|ci)$/;

function skipOf({ lock }: Project, name: string, declarations: readonly Declaration[]): Reason | undefined {
  const section = lock?.gems.find((gem) => gem.name === name)?.section;
  const kinds = [section, ...declarations.map(({ kind }) => kind.toUpperCase())];
  if (kinds.includes('GIT')) return { code: 'git', message: 'It comes from a git repository.' };
  if (kinds.some((kind) => kind !== undefined && kind !== 'GEM' && kind !== 'RUBYGEMS'))
    return { code: 'path', message: 'It comes from a folder or a plugin.' };
  if (name !== 'bundler' && (section || !lock)) return undefined;
  return {
    code: 'not-locked',
    message: 'The lock does not hold it, as for Bundler itself or another platform.',
  };
}

/** The gems of the Gemfile, in every group, and those of its gemspecs. */
export function declaredIn(context: AdapterContext, project: Project): DeclaredDependency<RubyMeta>[] {
  const { evaluation, editable, lock, gemfile } = project;
  return [...new Set(evaluation.declarations.map(({ name }) => name))].map((name) => {
    const declarations = evaluation.declarations.filter((declaration) => declaration.name === name);
    const locked = lock?.gems.find((gem) => gem.name === name);
    const requirements = declarations.map(({ requirement: clauses, gemspec }) => ({
      clauses,
      gemspec: gemspec ? labelOf(context, gemspec) : undefined,
      editableIn: [...editable]
        .filter(([, text]) => !gemspec && findClauses(text, name, clauses).length > 0)
        .map(([file]) => file),
    }));
    const files = requirements.flatMap(
      ({ gemspec, editableIn }) => gemspec ?? (editableIn.length > 0 ? editableIn : gemfile),
    );
    const remotes = locked?.remotes ?? declarations[0]?.remotes ?? [];
    return {
      name,
      current: locked?.version ?? requirements.flatMap(({ clauses }) => clauses).join(', '),
      files: [...new Set(files)],
      development: declarations.every(({ groups }) =>
        groups.every((group) => DEVELOPMENT_GROUPS.test(group)),
      ),
      skip: skipOf(project, name, declarations),
      meta: { requirements, remotes, platforms: locked?.platforms, catalogue: [] },
    };
  });
}

/** Why no edit that pmbot makes could admit this version. */
function rangeObstacle({ requirements }: RubyMeta, version: string): Reason | undefined {
  const unmet = requirements.find(({ clauses, editableIn }) => {
    const moved = editableIn.length > 0 ? clauses.map((clause) => moveClause(clause, version)) : clauses;
    return !rubyVersioning.admits(moved.join(), version);
  });
  if (!unmet) return undefined;
  const where = unmet.gemspec ?? 'the Gemfile';
  const message = `${version} lies outside ${unmet.clauses.join(', ')} in ${where}, which must be changed by hand.`;
  return { code: 'out-of-range', message };
}

/** What the gem's source adds to a declared dependency. */
export function withReleases(
  project: Project,
  { name, current, meta }: DeclaredDependency<RubyMeta>,
  published: readonly CatalogueEntry[],
): Partial<ListedDependency<RubyMeta>> {
  const catalogue = markBlocked(project, name, published).map((entry) => ({
    ...entry,
    blocked: entry.blocked ?? rangeObstacle(meta, entry.version),
  }));
  const range = meta.requirements.flatMap(({ clauses }) => clauses).join(', ');
  return {
    ...releasesFrom(rubyVersioning, catalogue, range, project.lock && current),
    meta: { ...meta, catalogue },
  };
}
