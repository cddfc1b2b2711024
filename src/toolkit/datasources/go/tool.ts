import { type AdapterContext, type RunOptions, type Tool, UpdateError } from '../../../api/index.js';
import { tryTool } from '../../tool.js';

export const GO: Tool = {
  command: 'go',
  install: 'Install Go before pmbot runs, for example with actions/setup-go or in a golang image.',
  outage:
    /: (40[137]|429|5\d\d) [A-Z]|terminal prompts disabled|Permission denied \(publickey|Authentication failed|TLS handshake timeout|x509: |disabled by GOPROXY=off/,
};

/** How to run Go on one module, whatever workspace is around it. */
export function alone(cwd: string): RunOptions {
  return { cwd, env: { GOWORK: 'off' }, allowEnv: ['GOPROXY'] };
}

const SETTINGS = [
  'GOPROXY',
  'GONOPROXY',
  'GOPRIVATE',
  'GOSUMDB',
  'GONOSUMDB',
  'GOVERSION',
  'GOTOOLCHAIN',
] as const;

export type GoSettings = Record<(typeof SETTINGS)[number], string>;

/** The settings in force, of the toolchain that Go picks for this project. */
export async function readSettings(context: AdapterContext, options: RunOptions): Promise<GoSettings> {
  const result = await tryTool(context, GO, ['env', '-json', ...SETTINGS], options);
  if (result.exitCode !== 0) {
    throw new UpdateError('fatal', `Go cannot work in this project: ${result.output.trim()}`, {
      remedy: 'Mend what it names, or install the version of Go that the project asks for.',
    });
  }
  const settings = JSON.parse(result.stdout) as GoSettings;
  for (const address of settings.GOPROXY.split(/[,|]/).filter((entry) => URL.canParse(entry))) {
    const { username, password } = new URL(address);
    context.tools.addSecret(password || username);
  }
  return settings;
}
