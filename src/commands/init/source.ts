import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Host } from '../../host/host.js';
import { Git } from '../../system/git.js';

const DEFAULT_PATH = 'org/pmbot-action';

/** The repository that a job takes pmbot from. */
export interface Source {
  path: string;
  isPlaceholder: boolean;
}

function partsOf(address = ''): { host?: string; path?: string } {
  const [, host, path] =
    /^[\w+]+:\/\/(?:[^/]*@)?([^/:]+)(?::\d+)?(?:\/(.*))?$/.exec(address) ??
    /^(?:[^/]*@)?([^/:]+):(.*)$/.exec(address) ??
    [];
  return { host: host?.toLowerCase(), path: path?.replace(/(\.git)?\/*$/, '') };
}

/** A name without a dot is an alias of SSH's, which says nothing. */
export function hostOf(address: string | undefined): string | undefined {
  const { host } = partsOf(address);
  if (/^(ssh\.)?github\.com(-|$)/.test(host ?? '')) return 'github.com';
  return host?.includes('.') ? host : undefined;
}

/** The repository that this pmbot runs from, if that is known and on the project's own server. */
export async function findSource(
  { machine, home }: Host['setup'],
  server: string | undefined,
): Promise<Source> {
  const { GITHUB_ACTION_REPOSITORY: action, PMBOT_REPOSITORY: component, CI_SERVER_URL } = machine.env;
  const found = (path: string): Source => ({ path, isPlaceholder: false });
  // In a step of another action, the variable names that one.
  if (action && home.pathname.includes(`/${action}/`)) return found(action);
  // A GitLab may be served under a path, which is no part of a project's.
  if (CI_SERVER_URL && component?.startsWith(`${CI_SERVER_URL}/`))
    return found(component.slice(CI_SERVER_URL.length + 1).replace(/\.git$/, ''));

  const top = fileURLToPath(new URL('..', home));
  const origin = existsSync(join(top, '.git'))
    ? (await new Git(machine, top).ask(['config', 'remote.origin.url']))?.trim()
    : undefined;
  const { path = '' } = partsOf(origin);
  if (server && hostOf(origin) === server && /^[\w.-]+(\/[\w.-]+)+$/.test(path)) return found(path);
  return { path: DEFAULT_PATH, isPlaceholder: DEFAULT_PATH.startsWith('org/') };
}
