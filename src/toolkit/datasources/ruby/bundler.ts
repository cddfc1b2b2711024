import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type AdapterContext, type RunOptions, type Tool } from '../../../api/index.js';
import { readText, readTextIfPresent } from '../../../system/text-file.js';
import { projectPath } from '../../adapter.js';
import { variablesIn } from './ruby-code.js';

const install = 'Install Ruby and Bundler 2 or later before pmbot runs.';
const outage =
  /Could not (fetch specs|reach host|verify the SSL|download gem)|Authentication is required|Bad username or password|Access token could not be authenticated|Network error|Bundler::(HTTPError|Fetcher::)|Retrying fetcher|Git error|Gem::RemoteFetcher/;

export const BUNDLE: Tool = { command: 'bundle', install, outage };
export const RUBY: Tool = { command: 'ruby', install, outage };

export interface BundleFiles {
  gemfile: string;
  lockfile: string;
}

export function findBundleFiles(context: AdapterContext): BundleFiles | undefined {
  return [
    { gemfile: 'gems.rb', lockfile: 'gems.locked' },
    { gemfile: 'Gemfile', lockfile: 'Gemfile.lock' },
  ].find(({ gemfile }) => existsSync(projectPath(context, gemfile)));
}

/**
 * How Bundler is run on the Gemfile at `path`. The project's own settings outrank variables, and in CI they usually
 * freeze the lock, so Bundler gets a copy of them that does not.
 */
export function bundlerOptions(context: AdapterContext, path: string): RunOptions {
  const { tools, workdir } = context;
  const own =
    readTextIfPresent(resolve(workdir, tools.env.BUNDLE_APP_CONFIG ?? '.bundle', 'config')) ?? '---';
  const kept = own
    .split(/\r?\n/)
    .filter((line) => !/^BUNDLE_(FROZEN|DEPLOYMENT|GEMFILE|LOCKFILE|PATH):/.test(line));
  const folder = tools.makeTempDir();
  writeFileSync(join(folder, 'config'), kept.join('\n'), { mode: 0o600 });
  return {
    allowEnv: [
      ...Object.keys(tools.env).filter((name) => name.startsWith('BUNDLE_')),
      ...variablesIn(readText(path)),
    ],
    env: {
      BUNDLE_APP_CONFIG: folder,
      BUNDLE_GEMFILE: path,
      BUNDLE_LOCKFILE: undefined,
      BUNDLE_FROZEN: 'false',
      BUNDLE_DEPLOYMENT: 'false',
      BUNDLE_DISABLE_VERSION_CHECK: 'true',
      // Git gems are checked out here, once for all trials.
      BUNDLE_PATH: join(folder, 'gems'),
      GEM_SPEC_CACHE: join(folder, 'specs'),
    },
  };
}
