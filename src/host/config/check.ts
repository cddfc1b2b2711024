import type { PackageManagerUpdateConfig } from '../../api/index.js';
import { isWithin, type Problem } from '../../config/problems.js';
import { configSchema } from '../../config/schema.js';
import { applyOverrides, entrySettings, slugsOf } from '../../config/settings.js';
import { SchemaChecker } from '../../config/validate.js';
import type { VariableProblem } from '../../config/variables/resolve.js';
import { isRecord, messageOf } from '../../system/errors.js';
import { suggest } from '../../system/nearest.js';
import { usageError } from '../command-line/arguments.js';
import type { CheckedConfig, Host } from '../host.js';
import { EntryChecker } from './entry.js';
import { overridesOf } from './overrides.js';
import { configErrorOf } from './resolve.js';

/** What a command will execute. A variable without a value is an error only there. */
export type Executes = 'nothing' | 'entries' | 'actions';

function typeOf(host: Host, entry: unknown): string {
  const name = isRecord(entry) && isRecord(entry.packageManager) ? entry.packageManager.name : undefined;
  return typeof name === 'string' ? (host.extensions.find('pm', name)?.name ?? name) : '';
}

/** A package name may hold what a branch's may not. */
const slugLike = (type: string): string => type.replace(/^@/, '').replace(/[^\w.-]+/g, '-');

function slugClashes(slugs: readonly string[]): Problem[] {
  return slugs.flatMap((slug, index) => {
    const first = slugs.indexOf(slug);
    const message = `"${slug}" is already the slug of packageManagers[${first}]. Give each entry its own.`;
    return first < index && slug !== '' ? { path: ['packageManagers', index, 'slug'], message } : [];
  });
}

async function checkSchema(host: Host, checker: SchemaChecker): Promise<Problem[]> {
  try {
    return await checker.check(host.service, configSchema(host.schema));
  } catch (error) {
    const message = `a plugin has defined a schema that is not valid JSON Schema: ${messageOf(error)}`;
    throw configErrorOf(host, [{ path: [], message }]);
  }
}

/** Validates the whole config, and throws all its problems at once. */
export async function checkConfig(host: Host, executes: Executes): Promise<CheckedConfig> {
  const { options, machine } = host.setup;
  const overrides = overridesOf(options);
  const checker = new SchemaChecker(machine.masker);
  const problems = await checkSchema(host, checker);
  // A single item that stands for a list has become that list's first since the variables were resolved.
  const variableProblems = host.variableProblems.map((problem) => ({
    ...problem,
    path: withListSteps(host.service, problem.path),
  }));
  host.variableProblems = variableProblems;

  const configs = (host.service.packageManagers as PackageManagerUpdateConfig[] | undefined) ?? [];
  const slugs = slugsOf(
    configs.map((entry) => ({
      type: slugLike(typeOf(host, entry)),
      slug: isRecord(entry) ? entry.slug : '',
    })),
  );
  const entryChecker = new EntryChecker(host, checker);
  const checked: Awaited<ReturnType<EntryChecker['check']>>[] = [];
  for (const [index, config] of configs.entries()) {
    const path = ['packageManagers', index];
    if (!problems.some((problem) => isWithin(problem.path, path))) applyOverrides(config, overrides);
    checked.push(isRecord(config) ? await entryChecker.check(config, path) : undefined);
  }

  const only = options.only as string[] | undefined;
  const isSelected = (index: unknown): boolean => !only?.length || only.includes(slugs[Number(index)] ?? '');
  const isNeeded = ({ path, missing }: VariableProblem): boolean => {
    const [key, index, part] = path;
    if (!missing || key !== 'packageManagers' || path.length < 3) return true;
    if (executes === 'nothing' || !isSelected(index)) return false;
    const lacksForge = host.service.provider.name === 'local';
    const isSkipped = lacksForge && entryChecker.needingForge.some((action) => isWithin(path, action));
    return part !== 'actions' || (executes === 'actions' && !isSkipped);
  };
  const errors = [...problems, ...entryChecker.problems, ...slugClashes(slugs)].filter(
    ({ path }) => !variableProblems.some((variable) => isWithin(path, variable.path)),
  );
  errors.push(...variableProblems.filter(isNeeded));
  if (errors.length > 0) throw configErrorOf(host, errors);

  const unknown = executes === 'nothing' ? undefined : only?.find((slug) => !slugs.includes(slug));
  if (unknown !== undefined) {
    throw usageError(`--only: no entry has the slug "${unknown}".`, suggest(unknown, slugs));
  }
  const entries = configs.flatMap((config, index) => {
    const entry = checked[index];
    return entry && isSelected(index)
      ? { ...entry, settings: entrySettings(config, slugs[index] ?? '') }
      : [];
  });
  const all = entries.map(({ settings }) => settings);
  return {
    entries,
    all,
    entriesVary: false,
    unset: variableProblems.filter((problem) => !isNeeded(problem)),
  };
}

function withListSteps(value: unknown, path: Problem['path']): Problem['path'] {
  const [step, ...rest] = path;
  if (step === undefined || typeof value !== 'object' || value === null) return path;
  if (Array.isArray(value) && typeof step === 'string') return [0, ...withListSteps(value[0], path)];
  return [step, ...withListSteps((value as Record<string | number, unknown>)[step], rest)];
}
