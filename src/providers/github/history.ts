import { type HistorySource, SAMPLES } from '../shared/history.js';
import { unlessRefused } from '../shared/requests.js';
import { PAGE, type Session } from './client.js';
import { toMergeRequest } from './pull-requests.js';

/** Rulesets and classic protection are listed apart. The branch itself shows the latter to any reader. */
async function requiredChecks({ api, repo }: Session, branch: string): Promise<string[]> {
  const { repos } = api().rest;
  const [rules, classic] = await Promise.all([
    unlessRefused(repos.getBranchRules({ ...repo, ...PAGE, branch })),
    unlessRefused(repos.getBranch({ ...repo, branch })),
  ]);
  const ofRules = (rules?.data ?? []).flatMap((rule) =>
    rule.type === 'required_status_checks' ? (rule.parameters?.required_status_checks ?? []) : [],
  );
  const protection = classic?.data.protected ? classic.data.protection.required_status_checks : undefined;
  const ofProtection = protection?.enforcement_level === 'off' ? [] : (protection?.contexts ?? []);
  return [...new Set([...ofRules.map(({ context }) => context), ...ofProtection])];
}

export function historySource(session: Session): HistorySource {
  const { api, repo, login } = session;
  return {
    requiredChecks: (branch) => requiredChecks(session, branch),
    async commits(branch) {
      const { data } = await api().rest.repos.listCommits({ ...repo, sha: branch, per_page: SAMPLES });
      return data.map(({ sha }) => sha);
    },
    async requests(base) {
      const { data } = await api().rest.pulls.list({ ...repo, ...PAGE, base, state: 'all' });
      return data.map((pull) => toMergeRequest(pull, login));
    },
    async filesOf({ number }) {
      const { data } = await api().rest.pulls.listFiles({ ...repo, ...PAGE, pull_number: number });
      return data.map(({ filename }) => filename);
    },
  };
}
