import type { AdapterContext, DeclaredDependency, ListedDependency, Reason } from '../../api/index.js';
import {
  admittedBy,
  type CatalogueEntry,
  type CatalogueMeta,
  releasesFrom,
} from '../../toolkit/catalogue.js';
import { moveClause, rubyVersioning } from '../../toolkit/versioning/ruby.js';
import type { Declaration } from '../../toolkit/datasources/ruby/evaluate.js';
import { findClauses } from './gemfile.js';
import { labelOf, type Project } from './project.js';
import { isDevelopment } from './runtime.js';

export interface RubyMeta extends CatalogueMeta {
  /** Each declaration's clauses, and the files in which they can be changed. */
  requirements: { clauses: string[]; editableIn: string[]; gemspec?: string }[];
  remotes: string[];
  platforms?: string[];
}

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
  const { evaluation, manifests, lock, gemfile, lockfile } = project;
  const isExcluded = (file: string): boolean => context.isExcluded?.(file) === true;
  return [...new Set(evaluation.declarations.map(({ name }) => name))].map((name) => {
    const declarations = evaluation.declarations.filter((declaration) => declaration.name === name);
    const locked = lock?.gems.find((gem) => gem.name === name);
    const places = declarations.map(({ requirement: clauses, gemspec: path }) => {
      const gemspec = path ? labelOf(context, path) : undefined;
      const written = [...manifests]
        .filter(([file]) => (gemspec ? file === gemspec : !file.endsWith('.gemspec')))
        .flatMap(([file, text]) => (findClauses(text, name, clauses).length > 0 ? file : []));
      return { clauses, gemspec, written, files: written.length > 0 ? written : [gemspec ?? gemfile] };
    });
    const requirements = places.map(({ clauses, gemspec, written }) => ({
      clauses,
      gemspec,
      // A gemspec is published, so it takes an entry that sets `ranges`.
      editableIn: written.some(isExcluded) || (gemspec && !context.ranges) ? [] : written,
    }));
    const files = [...new Set(places.flatMap((place) => place.files))];
    const excluded = files.every(isExcluded) ? files[0] : lock && [lockfile].find(isExcluded);
    const remotes = locked?.remotes ?? declarations[0]?.remotes ?? [];
    return {
      name,
      current: locked?.version ?? requirements.flatMap(({ clauses }) => clauses).join(', '),
      files: files.filter((file) => !isExcluded(file)),
      development: declarations.every(isDevelopment),
      skip: excluded
        ? { code: 'ignored', message: `${excluded} matches a pattern of exclude.` }
        : skipOf(project, name, declarations),
      meta: {
        requirements,
        remotes,
        platforms: locked?.platforms,
        catalogue: [],
        installed: locked ? [locked] : [],
      },
    };
  });
}

/** Why no edit that pmbot makes could admit this version. */
function rangeObstacle(
  { ranges }: AdapterContext,
  { requirements }: RubyMeta,
  version: string,
): Reason | undefined {
  const unmet = requirements.find(({ clauses, editableIn }) => {
    const moved = editableIn.length > 0 ? clauses.map((clause) => moveClause(clause, version)) : clauses;
    return !rubyVersioning.admits(moved.join(), version);
  });
  if (!unmet) return undefined;
  const where = unmet.gemspec ?? 'the Gemfile';
  const or = unmet.gemspec && !ranges ? ' Setting ranges: when-needed lets pmbot edit a gemspec.' : '';
  const message = `${version} lies outside ${unmet.clauses.join(', ')} in ${where}, which must be changed by hand.${or}`;
  return { code: 'out-of-range', message };
}

/** What the gem's source adds to a declared dependency. */
export function withReleases(
  context: AdapterContext,
  project: Project,
  { current, meta }: DeclaredDependency<RubyMeta>,
  published: readonly CatalogueEntry[],
): Partial<ListedDependency<RubyMeta>> {
  const catalogue = published.map((entry) => ({
    ...entry,
    blocked: entry.blocked ?? rangeObstacle(context, meta, entry.version),
  }));
  const range = meta.requirements.flatMap(({ clauses }) => clauses).join(', ');
  return {
    ...releasesFrom(rubyVersioning, catalogue, range, project.lock && current),
    meta: {
      ...meta,
      catalogue,
      installed: project.lock ? meta.installed : admittedBy(rubyVersioning, catalogue, range),
    },
  };
}
