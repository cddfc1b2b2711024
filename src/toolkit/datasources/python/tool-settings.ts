import { devNull } from 'node:os';
import { join } from 'node:path';
import { type AdapterContext, type Environment, type Tool, UpdateError } from '../../../api/index.js';
import { isUpdateError } from '../../../system/errors.js';
import { tryTool } from '../../tool.js';
import { hideLogins, type IndexAccess } from './access.js';
import { readUvSettings, UV } from './uv-settings.js';

/** What pip or uv does when no file says otherwise. */
export interface ToolSettings {
  access: IndexAccess;
  defaultIndex: string | undefined;
  extraIndexes: string[];
  flat: string[];
  allowEnv: string[];
  /** The Python that the tool runs on. */
  python?: string;
}

const PIP_VARIABLES = ['PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL', 'PIP_FIND_LINKS', 'PIP_PROXY'];
const INSTALL_PIP = 'Install Python with pip in the job before pmbot runs.';

async function ask(
  context: AdapterContext,
  tool: Tool,
  args: string[],
  env: Environment = {},
): Promise<string> {
  const result = await tryTool(context, tool, args, {
    // Not in the project, whose .python-version may name a Python that pyenv does not have.
    cwd: context.tools.makeTempDir(),
    allowEnv: PIP_VARIABLES,
    // Wide, so that help texts break no address.
    env: { COLUMNS: '2000', ...env },
  });
  if (result.exitCode === 0) return result.stdout;
  throw new UpdateError('fatal', `"${tool.command} ${args.join(' ')}" failed.`, {
    remedy: tool.install,
    log: result.output,
  });
}

async function findPip(context: AdapterContext): Promise<{ pip: Tool; version: string }> {
  const versionOf = async (command: string): ReturnType<typeof findPip> => {
    const pip = { command, install: INSTALL_PIP };
    return { pip, version: await ask(context, pip, ['--version']) };
  };
  return versionOf('pip').catch((error: unknown) => {
    if (!isUpdateError(error)) throw error;
    return versionOf('pip3').catch(() => Promise.reject(error));
  });
}

/** pip's help shows the index that it is set to use, so its settings are put out of sight. */
async function pipDefault(context: AdapterContext, pip: Tool): Promise<string | undefined> {
  const env = { PIP_CONFIG_FILE: devNull, PIP_INDEX_URL: undefined, PIP_PYPI_URL: undefined };
  return /--index-url[^(]*\(default\s+(\S+)\)/.exec(await ask(context, pip, ['install', '--help'], env))?.[1];
}

/** The index that a tool uses when nothing is set. */
export async function builtInIndex(context: AdapterContext, tool: 'pip' | 'uv'): Promise<string | undefined> {
  if (tool === 'pip') return pipDefault(context, (await findPip(context)).pip);
  const help = await ask(context, UV, ['pip', 'compile', '--help']);
  return /--index-url[^]*?by\s+default:\s+<?([^\s>)]+)/.exec(help)?.[1];
}

export async function askPip(context: AdapterContext): Promise<ToolSettings> {
  const { pip, version } = await findPip(context);
  const listed = await ask(context, pip, ['config', 'list']);
  const valuesOf = (key: string): string[] => {
    const lines = [':env:', 'install', 'global'].map(
      (section) => new RegExp(`^${section}\\.${key}=['"](.*)['"]\\s*$`, 'm').exec(listed)?.[1],
    );
    return (
      lines
        .find((line) => line !== undefined)
        ?.split(/\\n|\s/)
        .filter(Boolean) ?? []
    );
  };
  const hasNoIndex = /^(1|true|yes|on)$/i.test(valuesOf('no-index').join());
  const defaultIndex = hasNoIndex
    ? undefined
    : (valuesOf('index-url')[0] ?? valuesOf('pypi-url')[0] ?? (await pipDefault(context, pip)));
  const [extraIndexes, flat] = [hasNoIndex ? [] : valuesOf('extra-index-url'), valuesOf('find-links')];
  const known = [defaultIndex ?? [], extraIndexes, flat].flat();
  const [proxy] = valuesOf('proxy');
  hideLogins(context.tools, [...known, proxy ?? '']);
  const { env } = context.tools;
  const caFile = valuesOf('cert')[0] ?? env.REQUESTS_CA_BUNDLE ?? env.CURL_CA_BUNDLE;
  return {
    access: {
      known,
      proxy,
      caFile,
      clientCertFile: valuesOf('client-cert')[0],
      trustedHosts: valuesOf('trusted-host'),
    },
    defaultIndex,
    extraIndexes,
    flat,
    allowEnv: PIP_VARIABLES,
    python: /\(python (\d+\.\d+)/.exec(version)?.[1],
  };
}

export async function askUv(context: AdapterContext, directory: string): Promise<ToolSettings> {
  const settings = readUvSettings(context, join(context.workdir, directory), true);
  return { ...settings, defaultIndex: settings.defaultIndex ?? (await builtInIndex(context, 'uv')) };
}
