import type { Check, CiHistory, CiTarget, MergeRequest, Pipelines } from '../../api/index.js';
import { readMarker } from '../../system/markers.js';
import { remembering } from './once.js';
import { unlessRefused } from './requests.js';

/** How many commits and merge requests are read, and how many requests are looked at to find those. */
export const SAMPLES = 3;
const MOST_LOOKS = 5;

/** What a forge lists for its CI's history. Lists are of one page, newest first. */
export interface HistorySource {
  requiredChecks?: (branch: string) => Promise<string[]>;
  commits: (branch: string) => Promise<string[]>;
  requests: (branch: string) => Promise<MergeRequest[]>;
  filesOf: (request: MergeRequest) => Promise<string[]>;
}

const orNone = async <Item>(list: Promise<Item[]> | undefined): Promise<Item[]> =>
  (list && (await unlessRefused(list))) ?? [];

/** Reads each branch's history once, however many proposals ask. */
export function createHistoryReader(
  source: HistorySource,
  listChecks: Pipelines['listChecks'],
): (branch: string) => Promise<CiHistory> {
  // Trials share the answer, so none of them may abort it.
  const { signal } = new AbortController();
  const checksOf = (target: CiTarget): Promise<Check[]> =>
    orNone(listChecks({ ...target, isExisting: true, isIgnored: () => false, signal }));

  async function readRequests(branch: string): Promise<CiHistory['requests']> {
    const usual = (await orNone(source.requests(branch))).filter(
      ({ draft, state, body }) => !draft && state !== 'closed' && !readMarker(body)?.trial,
    );
    // What was merged shows the CI that the branch has; an open one may bring jobs of its own.
    const merged = usual.filter(({ state }) => state === 'merged');
    const samples: CiHistory['requests'] = [];
    for (const mergeRequest of (merged.length > 0 ? merged : usual).slice(0, MOST_LOOKS)) {
      const { headBranch, headCommit } = mergeRequest;
      const checks = await checksOf({ branch: headBranch, commit: headCommit, mergeRequest });
      const states = checks.map(({ state }) => state);
      if (states.includes('pending') || !(states.includes('passed') || states.includes('failed'))) continue;
      if (samples.push({ checks, files: await orNone(source.filesOf(mergeRequest)) }) === SAMPLES) break;
    }
    return samples;
  }

  async function readCommits(branch: string): Promise<Check[][]> {
    const commits = await orNone(source.commits(branch));
    return Promise.all(commits.map((commit) => checksOf({ branch, commit })));
  }

  return remembering(async (branch) => {
    const [required, requests, commits] = await Promise.all([
      orNone(source.requiredChecks?.(branch)),
      readRequests(branch),
      readCommits(branch),
    ]);
    return { required, requests, commits };
  });
}
