import { join } from 'node:path';
import pLimit from 'p-limit';
import type { AdapterContext, Reason, Runtime } from '../../api/index.js';
import { directoriesUpTo } from '../../system/paths.js';
import { readTextIfPresent } from '../../system/text-file.js';
import { type CatalogueEntry, rangeOf } from '../../toolkit/catalogue.js';
import type { Declaration } from '../../toolkit/datasources/ruby/evaluate.js';
import { assumeRuntime, raiseRuntime, runtimeObstacle } from '../../toolkit/runtime.js';
import { rubyVersioning } from '../../toolkit/versioning/ruby.js';
import type { LockedGem } from './lock-file.js';
import type { Project } from './project.js';

const VERSION_FILES = { '.ruby-version': /^(?:ruby-)?([\d.]*\d)/m, '.tool-versions': /^ruby\s+([\d.]*\d)/m };
const DEVELOPMENT_GROUPS = /^(development|test|dev|docs?|lint|ci)$/;
const CONCURRENT_LOOKUPS = 16;

/** Marks the releases of a gem that need a newer Ruby than the project has. */
export type RubyCheck = (name: string, published: readonly CatalogueEntry[]) => Promise<CatalogueEntry[]>;

export function isDevelopment({ groups }: Declaration): boolean {
  return groups.every((group) => DEVELOPMENT_GROUPS.test(group));
}

/** As a version manager finds it: the nearest file wins, and `3.2` means its newest patch. */
function pinnedRuby({ rootDir, workdir }: AdapterContext): [string, string][] {
  const found = directoriesUpTo(rootDir, workdir).flatMap((directory) =>
    Object.entries(VERSION_FILES).flatMap(([file, pattern]): [string, string][] => {
      const version = pattern.exec(readTextIfPresent(join(directory, file)) ?? '')?.[1];
      return version ? [[file, version.replace(/^\d+\.\d+$/, '$&.99')]] : [];
    }),
  );
  return found.slice(0, 1);
}

/** The oldest Ruby that the project names. */
function declaredRuby(context: AdapterContext, { evaluation }: Project): Runtime | undefined {
  return [...pinnedRuby(context), ...evaluation.rubies]
    .map(([origin, range]) => ({ name: 'Ruby', version: rubyVersioning.lowest(range), origin }))
    .filter(({ version }) => version !== '0')
    .sort((a, b) => rubyVersioning.compare(a.version, b.version))[0];
}

/** The entry's `runtime` cannot lift this: Bundler takes no gem that the running Ruby cannot load. */
function machineObstacle({ evaluation }: Project, { version, runtime }: CatalogueEntry): Reason | undefined {
  const running = evaluation.runningRuby;
  if (!runtime || rubyVersioning.compare(rubyVersioning.lowest(runtime), running) <= 0) return undefined;
  const message = `${version} needs Ruby ${runtime}, but Bundler runs on ${running}. Run pmbot with a newer Ruby.`;
  return { code: 'runtime', message };
}

/** The locked gems that are installed without the development groups. */
function neededAtRunTime({ evaluation, lock }: Project): LockedGem[] {
  const gems = lock?.gems ?? [];
  const roots = new Set(evaluation.declarations.flatMap((it) => (isDevelopment(it) ? [] : it.name)));
  const reached = new Set(gems.filter(({ name }) => roots.has(name)));
  for (const { requires } of reached)
    for (const gem of gems) if (rangeOf(requires, gem.name) !== undefined) reached.add(gem);
  return [...reached];
}

export function createRubyCheck(context: AdapterContext, project: Project): RubyCheck {
  const declared = assumeRuntime(context, 'Ruby', declaredRuby(context, project));
  const [all, atRunTime] = [project.lock?.gems ?? [], neededAtRunTime(project)];
  const raised = new Map<LockedGem[], Promise<Runtime>>();
  // The lock does not say which Ruby its gems need, so each is looked up.
  const raise = async (runtime: Runtime, gems: readonly LockedGem[]): Promise<Runtime> => {
    const needs = await pLimit(CONCURRENT_LOOKUPS).map(gems, async (gem) => {
      const found = gem.section === 'GEM' ? await project.find(gem).catch(() => undefined) : undefined;
      return found?.published.find(({ version }) => version === gem.version)?.runtime;
    });
    return raiseRuntime(rubyVersioning, runtime, needs);
  };
  return async (name, published) => {
    let runtime = declared;
    if (
      declared &&
      !context.runtime &&
      published.some((it) => runtimeObstacle(rubyVersioning, declared, it))
    ) {
      const isForDevelopment = all.some((gem) => gem.name === name && !atRunTime.includes(gem));
      const gems = isForDevelopment ? all : atRunTime;
      if (!raised.has(gems)) raised.set(gems, raise(declared, gems));
      runtime = await raised.get(gems);
    }
    return published.map((entry) => ({
      ...entry,
      blocked: runtimeObstacle(rubyVersioning, runtime, entry) ?? machineObstacle(project, entry),
    }));
  };
}
