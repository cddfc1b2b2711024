import type { Verification } from '../../api/index.js';
import { digest } from '../../system/digest.js';
import type { Entry, Run, Unit } from '../context.js';
import { headRef } from '../git/remote.js';
import type { Standing } from '../memory/document.js';
import { judgeFingerprint } from '../memory/holds.js';
import { type Applier, ApplyFailure } from './applier.js';

/** All that decides which tree a set of updates comes to, and whether it passes. */
export function setupFingerprint(entry: Entry, { method, command }: Verification): string {
  const { config, minimumReleaseAge } = entry.settings;
  return digest([judgeFingerprint(entry), method, command, config.packageManager, minimumReleaseAge]);
}

/** Where an earlier search on this same commit stood, if the tree that it saw green can be had again. */
export async function recallStanding(
  run: Run,
  entry: Entry,
  units: readonly Unit[],
  applier: Applier,
  setup: string,
): Promise<Standing | undefined> {
  const { standing } = run.memory.of(entry.state.updateBranch);
  if (standing?.base !== entry.base.commit || standing.setup !== setup) return undefined;
  const green = units.filter(({ id }) => standing.green.includes(id));
  if (green.length < standing.green.length) return undefined;
  if (green.length === 0) return standing;

  const tip = run.remote.tip(headRef(entry.state.updateBranch));
  if (tip?.tree === standing.applied?.tree && tip?.ownBase === entry.base.commit) return standing;
  try {
    return (await applier.apply(green, run.interrupted)).tree === standing.applied?.tree
      ? standing
      : undefined;
  } catch (error) {
    if (error instanceof ApplyFailure) return undefined;
    throw error;
  }
}
