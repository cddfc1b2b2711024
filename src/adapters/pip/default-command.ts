import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { AdapterContext, DefaultCommand } from '../../api/index.js';
import { shellWord } from '../../toolkit/shell.js';
import type { Declaration } from '../shared/python/declarations.js';
import { listOf, type Pyproject } from '../shared/python/pyproject.js';
import { installAndTest } from '../shared/python/test-command.js';
import { declaredDependencies } from './dependencies.js';
import type { PipProject } from './project.js';
import { localNames } from './unlocked.js';

const PYTHON = '.pmbot-venv/bin/python';
const TESTING = /^(dev|tests?|testing)$/;

/**
 * Installs the lists of a pyproject.toml that are updated or that hold the tests' tools, each with the dependencies.
 * They are read when the command runs, and not by pip, which can only read groups since 25.1.
 */
function installManifest(
  context: AdapterContext,
  project: PipProject,
  pyproject: Pyproject,
): { command: string; names: string[] } | undefined {
  const local = localNames(pyproject);
  const updated = new Set(
    declaredDependencies(context, project).flatMap(({ meta, skip }) => (skip ? [] : meta.declarations)),
  );
  const isForTests = (it: Declaration): boolean =>
    it.name === 'pytest' || TESTING.test(String(listOf(it).at(-1)));
  const isMain = (it: Declaration): boolean => listOf(it).join() === 'project,dependencies';
  const keysOf = (it: Declaration): string =>
    listOf(it)
      .map((key) => `[${JSON.stringify(key)}]`)
      .join('');
  const all = pyproject.declarations.filter(({ name }) => !local.includes(name));
  // Beside requirements files, those are what the tests run with.
  const isAlone = project.files.size === 1;
  const wanted = [
    ...all.filter((it) => updated.has(it)),
    ...all.filter((it) => isAlone && (isMain(it) || isForTests(it))),
  ];
  if (wanted.length === 0) return undefined;

  const main = all
    .filter(isMain)
    .slice(0, 1)
    .map((it) => `d${keysOf(it)}`);
  const others = new Set(
    wanted.filter((it) => !isMain(it)).map((it) => [...main, `d${keysOf(it)}`].join(' + ')),
  );
  const script = [
    'import re, subprocess, sys',
    'toml = __import__("tomllib" if sys.version_info >= (3, 11) else "pip._vendor.tomli", fromlist=["load"])',
    `d = toml.load(open(${JSON.stringify(pyproject.file)}, "rb"))`,
    `keep = lambda r: isinstance(r, str) and re.sub(r"[-_.]+", "-", re.match(r"\\s*([\\w.-]+)", r)[1]).lower() not in ${JSON.stringify(local)}`,
    `[subprocess.check_call([sys.executable, "-m", "pip", "install", "--quiet", *filter(keep, rs)]) for rs in [${[...(others.size > 0 ? others : main)].join(', ')}]]`,
  ];
  const lists = new Set(wanted.map(keysOf));
  const names = all.filter((it) => isMain(it) || lists.has(keysOf(it))).map(({ name }) => name);
  return { command: `${PYTHON} -c ${shellWord(script.join('; '))}`, names };
}

/** Installs each file that no other includes, one after another: they may be for different purposes and disagree. */
export function defaultCommand(context: AdapterContext, project: PipProject): DefaultCommand {
  const directory = context.workdir;
  const all = [...project.files.values()].filter(({ pyproject }) => !pyproject);
  const pyproject = project.manifest?.pyproject;
  const own = pyproject && installManifest(context, project, pyproject);
  const linked = new Set(all.flatMap(({ links }) => links.map(({ file }) => file)));
  const included = new Set(
    all.flatMap(({ links, recipe }) =>
      recipe ? [] : links.filter((link) => !link.isConstraint).map(({ file }) => file),
    ),
  );
  const roots = all.filter(({ file, recipe }) => !linked.has(file) || (recipe && !included.has(file)));
  const has = (name: string): boolean => existsSync(join(directory, name));
  const installed = new Set([
    ...all.flatMap(({ requirements }) => requirements.map(({ name }) => name)),
    ...(own?.names ?? []),
  ]);
  const install = [
    'python3 -m venv .pmbot-venv',
    ...(own ? [own.command] : []),
    ...roots.map(({ file }) => `${PYTHON} -m pip install --quiet -r ${shellWord(file)}`),
  ].join(' && ');
  const plain = installAndTest(directory, installed, install, PYTHON);
  const needsItself =
    all.length === 0
      ? plain.hasTests && (has('src') || 'build-system' in (pyproject?.data ?? {}))
      : has('src') && (has('setup.py') || has('pyproject.toml'));
  if (!needsItself) return plain;
  return installAndTest(
    directory,
    installed,
    `${install} && ${PYTHON} -m pip install --quiet --no-deps -e .`,
    PYTHON,
  );
}
