import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { digest } from '../../system/digest.js';
import type { PipelineSetup } from '../judge.js';

// A trial branch's name says who made it, so that a later run can tell whether that one is still at work.

export interface Owner {
  /** Absent unless the process is on this machine. */
  localPid?: number;
  jobId?: string;
}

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

export function trialPrefix({ updateBranch }: PipelineSetup): string {
  return `${updateBranch}--trial-`;
}

export function trialBranchName(setup: PipelineSetup, number: number): string {
  const run = [setup.runId, `${machineId()}p${process.pid}`, setup.forge.pipelines?.jobId];
  return `${trialPrefix(setup)}${run.filter(Boolean).join('_')}-${number}`;
}

export function ownerOf(branch: string): Owner {
  const [, machine, pid, jobId] = /_([\da-f]{8})p(\d+)(?:_([a-z\d]+))?-\d+$/i.exec(branch) ?? [];
  return { localPid: machine === machineId() ? Number(pid) : undefined, jobId };
}
