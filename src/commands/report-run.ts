import { PmbotError } from '../api/index.js';
import type { Host } from '../host/host.js';
import { describeFaults } from '../report/proposals.js';
import { renderTerminal, type TerminalOptions } from '../report/terminal.js';

/** Prints the summary, and has the command fail if an entry or an action did. */
export function reportRun(host: Host, mode: TerminalOptions['mode']): void {
  const { output, machine } = host.setup;
  machine.masker.maskInPlace(host.state);
  const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
  output.writeOut(`\n${renderTerminal(host.state, { mode, color })}\n`);

  const faults = describeFaults(host.state);
  if (faults) host.lateFailure = new PmbotError(faults, 'run-failed');
}
