import type { ConfiguredAction, ConfiguredEntry, EntrySettings } from '../../api/settings.js';

/** One branch and one merge request, for the changes of one project or of several. */
export interface Proposal {
  /** The entry's slug, or the name that the entries are combined under. */
  name: string;
  isCombined: boolean;
  branch: string;
  entries: [ConfiguredEntry, ...ConfiguredEntry[]];
  /** Combined entries agree on them. */
  actions: ConfiguredAction[];
}

export function branchName({ branchPrefix }: EntrySettings, name: string, sourceBranch: string): string {
  return `${branchPrefix}${name}/${sourceBranch}`;
}

export function updateBranchOf(settings: EntrySettings, sourceBranch: string): string {
  return branchName(settings, settings.combine ?? settings.slug, sourceBranch);
}

export function proposalsOf(entries: readonly ConfiguredEntry[], sourceBranch: string): Proposal[] {
  const proposals: Proposal[] = [];
  for (const entry of entries) {
    const { combine, slug } = entry.settings;
    const shared = proposals.find(({ name, isCombined }) => isCombined && name === combine);
    if (shared) shared.entries.push(entry);
    else {
      proposals.push({
        name: combine ?? slug,
        isCombined: combine !== undefined,
        branch: updateBranchOf(entry.settings, sourceBranch),
        entries: [entry],
        actions: entry.actions,
      });
    }
  }
  return proposals;
}

/** The outcomes for which it lands with nobody looking. */
export function autoMergedOn({ actions }: Proposal): string[] {
  return actions.flatMap(({ name, on }) => (name === 'auto-merge' ? on : []));
}
