import { type HistorySource, SAMPLES } from '../shared/history.js';
import { PAGE, type Session } from './client.js';
import { type MergeRequestData, toMergeRequest } from './merge-requests.js';

const ONE_PAGE = { ...PAGE, maxPages: 1 };

/** GitLab requires a whole pipeline, and no check by its name. */
export function historySource({ api, projectId, userId }: Session): HistorySource {
  return {
    async commits(refName) {
      const query = { ...ONE_PAGE, perPage: SAMPLES, refName, firstParent: true };
      return (await api().commits.all(projectId, query)).map(({ id }) => id);
    },
    async requests(targetBranch) {
      const listed: MergeRequestData[] = await api().mergeRequests.all({
        ...ONE_PAGE,
        projectId,
        targetBranch,
      });
      // A fork's pipelines are in the fork.
      return listed
        .filter((it) => it.source_project_id === projectId)
        .map((it) => toMergeRequest(it, userId));
    },
    async filesOf({ number }) {
      return (await api().mergeRequests.allDiffs(projectId, number, ONE_PAGE)).map((diff) => diff.new_path);
    },
  };
}
