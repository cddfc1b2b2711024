import { UpdateError } from '../../api/index.js';
import { GO } from '../../toolkit/datasources/go/tool.js';
import { toolFailure, tryTool } from '../../toolkit/tool.js';
import { type GoProject, type Manifest, optionsFor } from './project.js';

const PROGRESS = /^go: (downloading|finding|found|extracting|warning:) /;
/** The lines that only lead from the project to the fault. */
const IMPORT_CHAIN = / (imports|requires|tested by):?$/;

function refusalIn(lines: readonly string[]): string {
  const said = lines.map((line) => line.trim().replace(/^go: /, ''));
  const [, name, version, needed] = /(\S+)@(\S+) requires go >= ([^\s;]+)/.exec(said.join('\n')) ?? [];
  if (name)
    return `It brings in ${name} ${version ?? ''}, which needs Go ${needed ?? ''}. Install that Go before pmbot runs, and set runtime.`;
  const fault = said.find((line) => !IMPORT_CHAIN.test(line)) ?? 'it gave no reason';
  return `Go refuses these versions: ${fault.replace(/[:.]$/, '')}.`;
}

/** Runs Go on a module alone, or on a workspace, with the toolchain that the project has already. */
export async function runGo(project: GoProject, manifest: Manifest, args: string[]): Promise<string> {
  const options = optionsFor(manifest);
  const env = { ...options.env, GOTOOLCHAIN: project.toolchain };
  const result = await tryTool(project.context, GO, args, { ...options, env });
  if (result.exitCode === 0) return result.stdout;
  const lines = result.output.split('\n').filter((line) => line.trim() !== '' && !PROGRESS.test(line));
  const failure = toolFailure(GO, { ...result, output: lines.join('\n') });
  throw failure.kind === 'unresolvable'
    ? new UpdateError('unresolvable', refusalIn(lines), { log: failure.log })
    : failure;
}
