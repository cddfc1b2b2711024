// How each bot is started. Both run on the same Node 24, with the npm on the PATH.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure } from './measure.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const TOOLS = here('../.tools/bench');
const NODE_PACKAGE = `node-${process.platform}-${process.arch}`;
const RENOVATE = join(TOOLS, 'node_modules/renovate');

export const NODE = join(TOOLS, 'node_modules', NODE_PACKAGE, 'bin/node');
export const pmbotCli = () => join(process.env.TEST_DIST, 'cli.js');

/** Gives Renovate's version. */
export function installPeers() {
  if (!existsSync(NODE) || !existsSync(RENOVATE)) {
    console.error('Installing Renovate and Node 24 into .tools/bench');
    const flags = ['--silent', '--no-audit', '--no-fund', '--no-package-lock', '--ignore-scripts'];
    execFileSync('npm', ['install', ...flags, '--prefix', TOOLS, 'renovate@44', `${NODE_PACKAGE}@24`], {
      stdio: 'inherit',
    });
  }
  return JSON.parse(readFileSync(join(RENOVATE, 'package.json'), 'utf8')).version;
}

const onNode24 = (env) => ({ ...env, PATH: dirname(NODE) + delimiter + env.PATH });

/** Its CI is one `grep`, which takes no time and names no package. */
export async function runPmbot({ forge, home, env }, breaking) {
  const patterns = ['none', ...breaking].map((name) => `-e ${name}-1.1.0.tgz`).join(' ');
  const entry = {
    packageManager: { name: 'npm' },
    ci: { command: `! grep -qF ${patterns} package-lock.json` },
  };
  const config = join(home, 'pmbot.json');
  writeFileSync(config, JSON.stringify({ version: '1', packageManagers: [entry] }));
  const options = { cwd: forge.checkout(), env: onNode24({ ...env, ...forge.env }) };
  const result = await measure(NODE, [pmbotCli(), '--config', config, '--json'], options);
  return { ...result, ciRuns: JSON.parse(result.stdout).packageManagerUpdates[0].trials };
}

/** It runs no CI itself: each branch that it pushes starts one run. */
export async function runRenovate({ forge, registry, home, env }, { grouped }) {
  const allowed = [forge.url, registry.url].map((matchHost) => ({
    matchHost,
    enabled: true,
    allowInternal: true,
  }));
  const settings = {
    platform: 'gitlab',
    endpoint: forge.apiUrl,
    token: forge.token,
    repositories: [forge.project],
    baseDir: join(home, 'renovate'),
    npmrc: `registry=${registry.url}`,
    hostRules: [{ enabled: false }, ...allowed],
    fetchChangeLogs: 'off',
    useCloudMetadataServices: false,
    osvVulnerabilityAlerts: false,
    binarySource: 'global',
    onboarding: false,
    requireConfig: 'optional',
    prHourlyLimit: 0,
    prConcurrentLimit: 0,
    branchConcurrentLimit: 0,
    repositoryCache: 'enabled',
    persistRepoData: true,
    ...(grouped && { groupName: 'all' }),
  };
  const config = join(home, 'renovate.json');
  writeFileSync(config, JSON.stringify(settings));
  const options = { cwd: home, env: onNode24({ ...env, RENOVATE_CONFIG_FILE: config }) };
  const result = await measure(NODE, [join(RENOVATE, 'dist/renovate.js')], options);
  if (forge.mergeRequests.length === 0)
    throw new Error(`Renovate opened no merge request:\n${result.stdout}`);
  return { ...result, ciRuns: forge.pushes().flatMap(({ refs }) => refs).length };
}
