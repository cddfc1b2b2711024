import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { digest } from '../../system/digest.js';
import { codeOf } from '../../system/errors.js';
import { tellingPart } from '../../system/logs.js';
import { readTextIfPresent } from '../../system/text-file.js';
import { MINUTE } from '../../system/time.js';
import { loadFault } from '../faults.js';
import type { HostSetup } from '../host.js';

const NPM_FLAGS = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--loglevel=error'];

/** Installs a plugin from the user's npm registry into a cache, and gives its folder. */
export async function installPlugin(setup: HostSetup, name: string, range: string): Promise<string> {
  const { machine, serviceDir, output } = setup;
  const { env } = machine;
  const npmVariables = Object.keys(env).filter((variable) => /^npm_config_/i.test(variable));
  const userSettings = env.npm_config_userconfig ?? env.NPM_CONFIG_USERCONFIG ?? join(homedir(), '.npmrc');
  const [project = '', user = ''] = [join(serviceDir, '.npmrc'), userSettings].map((path) =>
    readTextIfPresent(path),
  );

  // The same name on another registry is another package.
  const registries = [
    `${project}\n${user}`.match(/^.*registry\s*=.*$/gm),
    npmVariables.filter((variable) => /registry$/i.test(variable)).map((variable) => env[variable]),
  ];
  const cache = join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'pmbot', 'plugins');
  const folder = join(cache, digest([name, range, registries]));
  if (existsSync(folder)) return join(folder, 'node_modules', name);

  output.log('info', `Installing the plugin ${name}@${range}`);
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(draft, 'package.json'), JSON.stringify({ dependencies: { [name]: range } }));
    writeFileSync(join(draft, '.npmrc'), project, { mode: 0o600 });
    const named = [...`${project}\n${user}`.matchAll(/\$\{(\w+)\??\}/g)].map((match) => match[1] ?? '');
    const { exitCode, output: log } = await machine.run('npm', ['install', '--prefix', draft, ...NPM_FLAGS], {
      cwd: draft,
      allowEnv: [...named, ...npmVariables],
      timeout: 5 * MINUTE,
    });
    if (exitCode !== 0) {
      const fault = `could not be installed:\n${tellingPart(machine.masker.mask(log))}`;
      throw loadFault(`${name}@${range}`, fault, "Check its name and version, and npm's registry settings.");
    }
    rmSync(join(draft, '.npmrc'));
    renameSync(draft, folder);
  } catch (error) {
    // Another run has just installed it.
    if (codeOf(error) !== 'ENOTEMPTY') throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return join(folder, 'node_modules', name);
}
