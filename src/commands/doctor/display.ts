import { PmbotError } from '../../api/index.js';
import type { Host } from '../../host/host.js';
import { renderFindings, verdictOn } from '../../report/doctor.js';

/** Prints the findings, and has the command fail if one of them would stop a run. */
export function displayFindings(host: Host): void {
  const { output, machine } = host.setup;
  machine.masker.maskInPlace(host.state);
  const { doctor: findings = [] } = host.state;
  const color = output.usesColor(output.jsonOnly ? 'stderr' : 'stdout');
  output.writeOut(`${renderFindings(findings, color)}\n\n`);
  if (findings.some(({ status }) => status === 'problem'))
    host.lateFailure = new PmbotError(verdictOn(findings), 'doctor');
  else output.writeOut(`${verdictOn(findings)}\n`);
}
