import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { type AdapterContext, type Environment, type Tool, UpdateError } from '../../../api/index.js';
import { directoriesUpTo } from '../../../system/paths.js';
import { readText } from '../../../system/text-file.js';
import { parseToml } from '../../../toolkit/files/toml.js';
import { toolFailure, tryTool } from '../../../toolkit/tool.js';
import { hideLogins, type IndexAccess, withLogin } from './access.js';
import { recordsIn, stringOrNothing, stringsIn, type Table, tableAt } from './data.js';

export const UV: Tool = {
  command: 'uv',
  install: 'Install uv in the job before pmbot runs, with "pip install uv" for one.',
  outage: /Failed to (fetch|download)|lack of valid authentication|operation timed out/i,
};

const ADDRESS_VARIABLES = [
  'UV_INDEX',
  'UV_EXTRA_INDEX_URL',
  'UV_DEFAULT_INDEX',
  'UV_INDEX_URL',
  'UV_FIND_LINKS',
];

/** Settings of CI jobs that would keep uv from locking, or let it build. */
const UNSET: Environment = Object.fromEntries(
  ['UV_FROZEN', 'UV_LOCKED', 'UV_NO_BINARY', 'UV_NO_BINARY_PACKAGE'].map((name) => [name, undefined]),
);

const SETUP_FAULTS: [RegExp, message: string, remedy: string][] = [
  [
    /Required uv version/,
    'The project asks for another version of uv.',
    'Install the one that required-version names.',
  ],
  [
    /No interpreter found|Failed to inspect Python|python-build-standalone|incompatible with the project's Python requirement/,
    'uv has no Python that the project accepts.',
    'Install one in the job before pmbot runs.',
  ],
  [
    /unexpected argument|Unsupported schema version/i,
    'This uv is too old for the project.',
    'Install a newer uv.',
  ],
];

export interface UvSettings {
  access: IndexAccess;
  /** In the order that uv asks them. */
  extraIndexes: string[];
  defaultIndex: string | undefined;
  flat: string[];
  allowEnv: string[];
  /** Whether they demand builds from source, which outweighs `--no-build`. */
  demandsBuild: boolean;
}

function readTable(path: string): Table {
  return existsSync(path) ? parseToml(readText(path), path.replace(/.*\//, '')) : {};
}

/** The project's, the user's and the machine's settings, the weightiest first. */
function readSettingsFiles({ tools: { env }, rootDir }: AdapterContext, directory: string): Table[] {
  if (env.UV_CONFIG_FILE) return [readTable(resolve(directory, env.UV_CONFIG_FILE))];
  const project = directoriesUpTo(rootDir, directory)
    .flatMap((at) => [
      readTable(join(at, 'uv.toml')),
      tableAt(readTable(join(at, 'pyproject.toml')), 'tool', 'uv'),
    ])
    .filter((table) => Object.keys(table).length > 0);
  const homes = [
    env.XDG_CONFIG_HOME ?? join(env.HOME ?? homedir(), '.config'),
    ...(env.XDG_CONFIG_DIRS?.split(':') ?? ['/etc/xdg']),
    '/etc',
  ];
  return [...project, ...homes.map((home) => readTable(join(home, 'uv', 'uv.toml')))];
}

/** What uv, run in this directory, knows about indexes. `forPip` adds what only `uv pip` reads. */
export function readUvSettings(context: AdapterContext, directory: string, forPip = false): UvSettings {
  const { env } = context.tools;
  const tables = readSettingsFiles(context, directory).flatMap((table) =>
    forPip ? [tableAt(table, 'pip'), table] : [table],
  );
  const allowEnv = [...ADDRESS_VARIABLES];
  const withVariables = (name: string | undefined, url: string): string => {
    if (name === undefined) return url;
    const prefix = `UV_INDEX_${name.toUpperCase().replace(/[^A-Z\d]/g, '_')}`;
    allowEnv.push(`${prefix}_USERNAME`, `${prefix}_PASSWORD`);
    const [user = '', password = ''] = [env[`${prefix}_USERNAME`], env[`${prefix}_PASSWORD`]];
    return user || password ? withLogin(url, [user, password]) : url;
  };
  const fromEnv = (variable: string): string[] =>
    [...(env[variable] ?? '').matchAll(/(?:([\w.-]+)=)?([^\s,]+)/g)].map(([, name, url = '']) =>
      withVariables(name, url),
    );
  const fromFiles = (key: string): string[] => tables.flatMap((table) => stringsIn(table[key]));
  const named = tables.flatMap((table) => recordsIn(table.index));
  const urlsOf = (indexes: Table[]): string[] =>
    indexes.map(({ name, url }) => withVariables(stringOrNothing(name), String(url)));
  const general = named.filter((index) => !index.explicit && index.format !== 'flat');

  const extraIndexes = [
    ...fromEnv('UV_INDEX'),
    ...fromEnv('UV_EXTRA_INDEX_URL'),
    ...urlsOf(general.filter((index) => !index.default)),
    ...fromFiles('extra-index-url'),
  ];
  const defaults = [
    ...fromEnv('UV_DEFAULT_INDEX'),
    ...fromEnv('UV_INDEX_URL'),
    ...urlsOf(general.filter((index) => index.default)),
    ...fromFiles('index-url'),
  ];
  const flat = [
    ...fromEnv('UV_FIND_LINKS'),
    ...urlsOf(named.filter(({ format }) => format === 'flat')),
    ...fromFiles('find-links'),
  ];
  const known = [...extraIndexes, ...defaults, ...flat, ...urlsOf(named)];
  hideLogins(context.tools, known);
  const trustedHosts = [...fromEnv('UV_INSECURE_HOST'), ...fromFiles('allow-insecure-host')];
  return {
    access: { known, trustedHosts, caFile: env.SSL_CERT_FILE, clientCertFile: env.SSL_CLIENT_CERT },
    extraIndexes,
    defaultIndex: defaults[0],
    flat,
    allowEnv,
    demandsBuild: tables.some((table) =>
      [table['no-binary'], table['no-binary-package']].flat().some(Boolean),
    ),
  };
}

/** Runs a uv command that resolves, with builds from source off. */
export async function resolveWithUv(
  context: AdapterContext,
  args: readonly string[],
  { env, ...options }: { cwd: string; allowEnv: string[]; env?: Environment },
): Promise<void> {
  const result = await tryTool(context, UV, [...args, '--no-build', '--color=never'], {
    ...options,
    env: { ...UNSET, ...env },
  });
  if (result.exitCode === 0) return;
  const [, message, remedy] = SETUP_FAULTS.find(([sign]) => sign.test(result.output)) ?? [];
  throw message ? new UpdateError('fatal', message, { remedy, log: result.output }) : toolFailure(UV, result);
}
