import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultCommand } from '../../api/index.js';
import { shellWord } from '../../toolkit/shell.js';
import { installAndTest } from '../shared/python/test-command.js';
import type { PipProject } from './project.js';

const PYTHON = '.pmbot-venv/bin/python';

/** Installs each file that no other includes, one after another: they may be for different purposes and disagree. */
export function defaultCommand(directory: string, { files }: PipProject): DefaultCommand {
  const all = [...files.values()];
  const linked = new Set(all.flatMap(({ links }) => links.map(({ file }) => file)));
  const included = new Set(
    all.flatMap(({ links, recipe }) =>
      recipe ? [] : links.filter((link) => !link.isConstraint).map(({ file }) => file),
    ),
  );
  const roots = all.filter(({ file, recipe }) => !linked.has(file) || (recipe && !included.has(file)));
  const has = (name: string): boolean => existsSync(join(directory, name));
  const install = [
    'python3 -m venv .pmbot-venv',
    ...roots.map(({ file }) => `${PYTHON} -m pip install --quiet -r ${shellWord(file)}`),
    ...(has('src') && (has('setup.py') || has('pyproject.toml'))
      ? [`${PYTHON} -m pip install --quiet --no-deps -e .`]
      : []),
  ];
  const installed = new Set(all.flatMap(({ requirements }) => requirements.map(({ name }) => name)));
  return installAndTest(directory, installed, install.join(' && '), PYTHON);
}
