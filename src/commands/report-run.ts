import { PmbotError } from '../api/index.js';
import type { Host } from '../host/host.js';
import { describeFaults } from '../report/proposals.js';
import { renderFaults, renderTerminal, type TerminalOptions } from '../report/terminal.js';

/** Prints the summary, and has the command fail if an entry or an action did. */
export async function reportRun(host: Host, mode: TerminalOptions['mode']): Promise<void> {
  const { state, setup } = host;
  const { output, machine, options } = setup;
  const entries = state.packageManagerUpdates;
  if (
    !host.detects &&
    entries.some(({ error, dependencyUpdates }) => error && dependencyUpdates.length === 0)
  )
    await (await import('./misplaced.js')).suggestDirectories(host);
  machine.masker.maskInPlace(state);

  const isEmpty = entries.length === 0;
  const uncovered =
    mode === 'info' || isEmpty ? await (await import('./uncovered.js')).describeUncovered(host) : '';
  const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
  const parts = [
    isEmpty && uncovered
      ? 'No project is updated.'
      : renderTerminal(state, { mode, color, withoutFaults: true }),
    uncovered,
    mode === 'update' &&
      options.save &&
      `Saved the result to ${String(options.save)}. Give that file to --from to publish it.`,
  ];
  output.writeOut(`\n${parts.filter(Boolean).join('\n\n')}\n`);

  const faults = describeFaults(state);
  if (!faults) return;
  host.lateFailure = new PmbotError(faults, 'run-failed');
  host.lateReport = renderFaults(state);
}
