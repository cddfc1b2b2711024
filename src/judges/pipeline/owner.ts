import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import type { Pipelines } from '../../api/index.js';
import { digest } from '../../system/digest.js';
import { isRunning } from '../../system/temp.js';

// A trial branch's name says who made it, so that a later run can tell whether that one is still at work.

/** The same only where process ids mean the same: runners and containers often share a host name. */
function machineId(): string {
  try {
    return digest(
      [readFileSync('/proc/sys/kernel/random/boot_id', 'utf8'), readlinkSync('/proc/self/ns/pid')],
      8,
    );
  } catch {
    return digest(hostname(), 8);
  }
}

/** This process and its job, as a part of a branch's name. */
export function ownName({ jobId }: Pipelines): string {
  return [`${machineId()}p${process.pid}`, jobId].filter(Boolean).join('_');
}

/** Whether another run made this branch, and is known to be alive. */
export async function isOwnerAtWork(branch: string, pipelines: Pipelines | undefined): Promise<boolean> {
  const [, machine, pid, jobId] = /_([\da-f]{8})p(\d+)(?:_([a-z\d]+))?-\d+$/i.exec(branch) ?? [];
  const isLocal = machine === machineId();
  if (isLocal && !isRunning(Number(pid))) return false;
  if (jobId !== undefined && jobId !== pipelines?.jobId && pipelines?.hasJobEnded)
    return !(await pipelines.hasJobEnded(jobId));
  return isLocal && Number(pid) !== process.pid;
}
