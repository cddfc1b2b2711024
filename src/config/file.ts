import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { PmbotError } from '../api/index.js';
import { isPmbotError, messageOf } from '../system/errors.js';
import { relativePath } from '../system/paths.js';
import { readText } from '../system/text-file.js';

export const CONFIG_NAMES = ['.pmbot.yml', '.pmbot.yaml'] as const;
const MAX_BYTES = 1024 * 1024;

export interface ConfigText {
  /** The file, as messages name it. */
  label: string;
  path: string;
  text: string;
}

function refuse(message: string, remedy: string | undefined): never {
  throw new PmbotError(message, 'config', { remedy, exitCode: 2 });
}

/** The config's text, or `undefined` if none was named and the repository has none. */
export function readConfigText(workdir: string, named: string | undefined): ConfigText | undefined {
  const stat = (name: string) => statSync(resolve(workdir, name), { throwIfNoEntry: false });
  const found: string[] = named === undefined ? CONFIG_NAMES.filter(stat) : [named];
  const [name, twin] = found;
  if (name === undefined) return undefined;
  if (twin) refuse(`There is both a ${name} and a ${twin}.`, 'Delete one, or choose with --config.');

  const path = resolve(workdir, name);
  const label = relativePath(workdir, path).startsWith('..') ? name : relativePath(workdir, path);
  const stats = stat(name);
  if (!stats?.isFile()) {
    refuse(`The config file ${label} does not exist.`, 'Check --config; it is relative to the repository.');
  }
  if (stats.size > MAX_BYTES) refuse(`${label} is larger than 1 MiB.`, 'Check that it is the right file.');
  try {
    return { label, path, text: readText(path, label).replace(/\r(?!\n)/g, '\n') };
  } catch (error) {
    if (isPmbotError(error)) refuse(error.message, error.remedy);
    refuse(`${label} cannot be read: ${messageOf(error)}`, 'Check its permissions.');
  }
}
