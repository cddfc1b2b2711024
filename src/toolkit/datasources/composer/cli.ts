import type { AdapterContext, Environment, Tool } from '../../../api/index.js';
import { runTool } from '../../tool.js';

const COMPOSER: Tool = {
  command: 'composer',
  install: 'Install PHP and Composer 2.4 or later before pmbot runs.',
  outage:
    /file could not be downloaded|curl error \d+|URL (required authentication|could not be accessed)|Invalid credentials|Could not authenticate|could not be fully loaded|Failed to (execute git clone|download)|does not contain valid JSON/i,
};

const ENVIRONMENT = {
  // These could point into the user's checkout, or change what an update means.
  COMPOSER: undefined,
  COMPOSER_VENDOR_DIR: undefined,
  COMPOSER_BIN_DIR: undefined,
  COMPOSER_NO_DEV: undefined,
  COMPOSER_PREFER_LOWEST: undefined,
  COMPOSER_PREFER_STABLE: undefined,
  COMPOSER_WITH_ALL_DEPENDENCIES: undefined,
  // As variables, so that a Composer from before these options takes no offence.
  COMPOSER_MINIMAL_CHANGES: '1',
  COMPOSER_NO_AUDIT: '1',
  COMPOSER_ALLOW_SUPERUSER: '1',
};

/** Runs Composer with neither plugins nor scripts. */
export function runComposer(
  context: AdapterContext,
  args: readonly string[],
  env: Environment = {},
): Promise<string> {
  const flags = ['--no-plugins', '--no-scripts', '--no-interaction', '--no-ansi'];
  return runTool(context, COMPOSER, [...args, ...flags], {
    env: { ...ENVIRONMENT, ...env },
    allowEnv: ['COMPOSER_AUTH'],
  });
}
