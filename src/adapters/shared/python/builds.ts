import type { AdapterConfig, Reason } from '../../../api/index.js';
import type { PythonRelease } from '../../../toolkit/datasources/python/package-index.js';
import { normalizeName } from '../../../toolkit/versioning/pep440.js';

export interface BuildConfig extends AdapterConfig {
  allowBuild?: string[];
}

export const ALLOW_BUILD = {
  description: 'The packages that may be built from source while locking, which runs their code.',
  type: 'array',
  items: { type: 'string', pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$' },
} as const;

export function buildableIn({ allowBuild = [] }: BuildConfig): string[] {
  return allowBuild.map(normalizeName);
}

export function hasWheel({ files }: PythonRelease): boolean {
  return files.some(({ filename }) => filename.endsWith('.whl'));
}

export function needsBuild(cause: string): Reason {
  return { code: 'needs-build', message: `${cause}, and pmbot runs no package code while it locks.` };
}

/** `subject` is what the sentence calls the release of `name` that has no wheel. */
export function noWheel(name: string, subject: string): Reason {
  const { code, message } = needsBuild(`${subject} has no wheel`);
  return { code, message: `${message} To let it be built, add ${name} to allowBuild.` };
}
