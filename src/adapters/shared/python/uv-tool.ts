import { type AdapterContext, type Environment, UpdateError } from '../../../api/index.js';
import { UV } from '../../../toolkit/datasources/python/uv-settings.js';
import { toolFailure, tryTool } from '../../../toolkit/tool.js';

/** Settings of CI jobs that would keep uv from locking, or let it build. */
const UNSET: Environment = Object.fromEntries(
  ['UV_FROZEN', 'UV_LOCKED', 'UV_NO_BINARY', 'UV_NO_BINARY_PACKAGE'].map((name) => [name, undefined]),
);

const NOISE = /^(Using C?Python |warning: .* is deprecated|hint: While the active Python).*\n/gm;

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

/** Runs a uv command, and tells a fault of the machine from a refusal. */
export async function runUv(
  context: AdapterContext,
  args: readonly string[],
  { env, ...options }: { cwd: string; allowEnv: string[]; env?: Environment },
): Promise<void> {
  const result = await tryTool(context, UV, [...args, '--color=never'], {
    ...options,
    env: { ...UNSET, ...env },
  });
  if (result.exitCode === 0) return;
  const [, message, remedy] = SETUP_FAULTS.find(([sign]) => sign.test(result.output)) ?? [];
  if (message) throw new UpdateError('fatal', message, { remedy, log: result.output });
  throw toolFailure(UV, { ...result, output: result.output.replace(NOISE, '') });
}
