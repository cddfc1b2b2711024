import {
  type AdapterContext,
  type RunOptions,
  type RunResult,
  type Tool,
  UpdateError,
} from '../api/index.js';
import { codeOf } from '../system/errors.js';
import { showsOutage } from '../system/logs.js';
import { MINUTE } from '../system/time.js';

const TOOL_TIMEOUT = 10 * MINUTE;

/** Runs the tool in the entry's directory, whatever its exit code. A missing tool ends the entry. */
export async function tryTool(
  context: AdapterContext,
  tool: Tool,
  args: readonly string[],
  options: RunOptions = {},
): Promise<RunResult> {
  try {
    return await context.tools.run(tool.command, args, {
      cwd: context.workdir,
      timeout: TOOL_TIMEOUT,
      ...options,
    });
  } catch (error) {
    if (codeOf(error) !== 'missing-tool') throw error;
    throw new UpdateError('fatal', `${tool.command} is not installed, or is not on the PATH.`, {
      remedy: tool.install,
    });
  }
}

/** What a failed call says: about the registry, or about the versions. */
export function toolFailure(tool: Tool, { output, timedOut }: RunResult): UpdateError {
  if (timedOut || showsOutage(output) || tool.outage?.test(output)) {
    const message = `${tool.command} ${timedOut ? 'did not finish in time' : 'could not use its registry or the disk'}.`;
    return new UpdateError('unavailable', message, { log: output });
  }
  return new UpdateError('unresolvable', `${tool.command} could not resolve these versions.`, {
    log: output,
  });
}

/** Runs the tool and gives its stdout, or throws what its failure says. */
export async function runTool(
  context: AdapterContext,
  tool: Tool,
  args: readonly string[],
  options?: RunOptions,
): Promise<string> {
  const result = await tryTool(context, tool, args, options);
  if (result.exitCode !== 0) throw toolFailure(tool, result);
  return result.stdout;
}
