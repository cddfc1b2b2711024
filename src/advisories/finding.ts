import type { AdvisoryState, Severity } from '../api/index.js';
import type { Advisory } from './record.js';

/** One vulnerability, with the records of all databases that know it. */
export interface Finding extends Omit<AdvisoryState, 'fixed'> {
  /** Its own and its aliases. */
  ids: string[];
  records: Advisory[];
}

const RANKS: Record<Severity, number> = { low: 1, unknown: 2, moderate: 2, high: 3, critical: 4 };
const MALWARE_RANK = 5;
const BY_PREFERENCE = [/^MAL-/, /^GHSA-/, /^CVE-/, /^/];

/** One whose severity nobody has rated counts as moderate. */
export function rankOf({ severity, malware }: Pick<Finding, 'severity' | 'malware'>): number {
  return malware ? MALWARE_RANK : RANKS[severity];
}

export function isSameFinding(a: Finding, b: Finding): boolean {
  return a.ids.some((id) => b.ids.includes(id));
}

async function severitiesOf({ rating, vectors }: Advisory): Promise<Severity[]> {
  const word = rating?.toLowerCase().replace('medium', 'moderate');
  const rated = (['low', 'moderate', 'high', 'critical'] as const).find((it) => it === word);
  if (rated || vectors.length === 0) return rated ? [rated] : [];
  const { fromVector } = (await import('ae-cvss-calculator')).default;
  return vectors.flatMap((vector) => {
    try {
      const parsed = fromVector(vector) as { calculateScores: () => { overall?: number } } | undefined;
      const score = parsed?.calculateScores().overall ?? 0;
      return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'moderate' : score > 0 ? 'low' : [];
    } catch {
      return [];
    }
  });
}

async function toFinding(ids: string[], all: Advisory[]): Promise<Finding> {
  const preference = ({ id }: Advisory): number => BY_PREFERENCE.findIndex((pattern) => pattern.test(id));
  const records = all.toSorted((a, b) => preference(a) - preference(b) || (a.id < b.id ? -1 : 1));
  const { id = '', url } = records[0] ?? {};
  const malware = id.startsWith('MAL-') || undefined;
  const [severity = 'unknown'] = (await Promise.all(records.map(severitiesOf)))
    .flat()
    .sort((a, b) => RANKS[b] - RANKS[a]);
  return {
    ...{ id, ids, records, malware },
    severity: malware ? 'critical' : severity,
    url: url ?? `https://osv.dev/vulnerability/${encodeURIComponent(id)}`,
    summary: records.find(({ summary }) => summary)?.summary,
  };
}

/** Records that are aliases of each other, also through a third id, are one finding. The worst comes first. */
export async function mergeAliases(records: readonly Advisory[]): Promise<Finding[]> {
  let groups: { ids: string[]; records: Advisory[] }[] = [];
  for (const record of new Map(records.map((it) => [it.id, it])).values()) {
    const own = [record.id, ...record.aliases];
    const joined = groups.filter(({ ids }) => ids.some((id) => own.includes(id)));
    groups = groups.filter((group) => !joined.includes(group));
    groups.push({
      ids: [...new Set([...own, ...joined.flatMap(({ ids }) => ids)])],
      records: [record, ...joined.flatMap((group) => group.records)],
    });
  }
  const findings = await Promise.all(groups.map(({ ids, records: all }) => toFinding(ids, all)));
  return findings.sort((a, b) => rankOf(b) - rankOf(a) || (a.id < b.id ? -1 : 1));
}
