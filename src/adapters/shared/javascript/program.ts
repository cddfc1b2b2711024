import { join } from 'node:path';
import { type AdapterContext, type Environment, type RunResult, UpdateError } from '../../../api/index.js';
import { isUpdateError } from '../../../system/errors.js';
import { readText } from '../../../system/text-file.js';
import { parseJsonObject } from '../json.js';
import { type Tool, toolFailure, tryTool } from '../tool.js';
import { stringsAt } from './data.js';

// pmbot picks the version of the tool, which must neither swap itself for another nor refuse to run.
const NO_SWITCHING = {
  COREPACK_ENABLE_AUTO_PIN: '0',
  COREPACK_ENABLE_DOWNLOAD_PROMPT: '0',
  COREPACK_ENABLE_STRICT: '0',
  NO_COLOR: '1',
};

export const NPM: Tool = {
  command: 'npm',
  install: 'Install Node.js with npm before pmbot runs.',
  outage: /\bcode (E40[137]|E5\d\d|ENEEDAUTH|FETCH_ERROR|\w*(CERT|SIGNATURE)\w*)\b/,
};

export interface Launch {
  env?: Environment;
  allowEnv: readonly string[];
  /** A script to run with Node, in place of the command on the PATH. */
  script?: string;
}

/** A package manager, ready to be run in the entry's directory. */
export class Program {
  constructor(
    private readonly context: AdapterContext,
    private readonly tool: Tool,
    private readonly launch: Launch,
  ) {}

  async run(args: readonly string[], env: Environment = {}): Promise<string> {
    const result = await this.attempt(args, env);
    if (result.exitCode !== 0) throw toolFailure(this.tool, result);
    return result.stdout;
  }

  /** `undefined` if it is missing or does not start. */
  async version(): Promise<string | undefined> {
    try {
      return /^\d+\.\d+\.\S+/m.exec(await this.run(['--version']))?.[0];
    } catch (error) {
      if (isUpdateError(error)) return undefined;
      throw error;
    }
  }

  /** The same tool as a package of the project's registry has it, or `undefined` if that cannot be had. */
  async fetch(name: string, version: string): Promise<Program | undefined> {
    const folder = this.context.tools.makeTempDir();
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--no-save', `--prefix=${folder}`];
    const npm = new Program(this.context, NPM, { allowEnv: this.launch.allowEnv });
    try {
      // With `--prefix`, npm would not read the project's settings.
      const registry = (await npm.run(['config', 'get', 'registry', '--workspaces=false'])).trim();
      await npm.run(['install', `${name}@${version}`, ...flags], { npm_config_registry: registry });
    } catch (error) {
      if (isUpdateError(error)) return undefined;
      throw error;
    }
    const home = join(folder, 'node_modules', name);
    const bin = stringsAt(parseJsonObject(readText(join(home, 'package.json')), name), 'bin')[
      this.tool.command
    ];
    return bin === undefined ? undefined : this.from(join(home, bin));
  }

  from(script: string): Program {
    return new Program(this.context, this.tool, { ...this.launch, script });
  }

  missing(): UpdateError {
    const message = `${this.tool.command} is not installed, or does not start.`;
    return new UpdateError('fatal', message, { remedy: this.tool.install });
  }

  private attempt(args: readonly string[], more: Environment): Promise<RunResult> {
    const { script, allowEnv, env } = this.launch;
    const options = { allowEnv, env: { ...NO_SWITCHING, ...env, ...more } };
    if (script === undefined) return tryTool(this.context, this.tool, args, options);
    return tryTool(this.context, { ...this.tool, command: 'node' }, [script, ...args], options);
  }
}

export interface ChosenProgram {
  program: Program;
  /** How a shell command starts this version. */
  invocation: string;
  notes: string[];
}

export interface ProgramRequest {
  command: string;
  onPath: Program;
  installed: string | undefined;
  /** What `packageManager` asks for, and the package that has it. */
  wanted: { package: string; version: string } | undefined;
}

/** The version that the project asks for where it can be had, else the one on the PATH, with a note. */
export async function chooseProgram({
  command,
  onPath,
  installed,
  wanted,
}: ProgramRequest): Promise<ChosenProgram> {
  const differs = wanted !== undefined && wanted.version !== installed;
  const fetched = differs && (await onPath.fetch(wanted.package, wanted.version));
  if (fetched)
    return { program: fetched, invocation: `npx --yes ${wanted.package}@${wanted.version}`, notes: [] };
  if (installed === undefined) throw onPath.missing();
  const notes = differs ? [`${command} ${wanted.version} could not be had, so ${installed} was used.`] : [];
  return { program: onPath, invocation: command, notes };
}
