import type { Issue, Issues } from '../../api/index.js';
import { CLOSED_LIMIT, commentOnce, createIssueOnce, fitTitle, warnIfRefused } from '../shared/items.js';
import { PAGE, type Session } from './client.js';

export const BODY_LIMIT = 65_536;

/** Closed pull requests are listed among the issues, and may be thousands. */
const CLOSED_PAGES = 5;

interface IssueData {
  number: number;
  html_url: string;
  title: string;
  body?: string | null;
}

type Listed = IssueData & { pull_request?: object; user: { login: string } | null };

export function toIssue({ number, html_url: url, title, body }: IssueData): Issue {
  return { number, url, title, body: body ?? '' };
}

// To GitHub a pull request is an issue too, so these two serve both.

export function comment({ api, repo, logger }: Session, number: number, text?: string): Promise<void> {
  const { paginate, rest } = api();
  const issue = { ...repo, issue_number: number };
  const list = async (): Promise<string[]> =>
    (await paginate(rest.issues.listComments, { ...issue, ...PAGE })).map(({ body }) => body ?? '');
  return commentOnce(logger, { list, add: (body) => rest.issues.createComment({ ...issue, body }) }, text);
}

export async function labelAndAssign(
  { api, repo, logger }: Session,
  number: number,
  { labels = [], assignees = [] }: { labels?: string[]; assignees?: string[] },
): Promise<void> {
  const { issues } = api({ repeatable: true }).rest;
  const issue = { ...repo, issue_number: number };
  async function assign(): Promise<void> {
    const { data } = await issues.addAssignees({ ...issue, assignees });
    const assigned = new Set(data.assignees?.map(({ login }) => login.toLowerCase()));
    const missing = assignees.filter((name) => !assigned.has(name.toLowerCase()));
    if (missing.length > 0)
      logger.warn(`Could not assign ${missing.join(', ')}: no such user has access here.`);
  }
  if (labels.length > 0)
    await warnIfRefused(logger, 'add the labels', issues.addLabels({ ...issue, labels }));
  if (assignees.length > 0) await warnIfRefused(logger, 'add the assignees', assign());
}

function issuesBy(author: string, items: Listed[]): Issue[] {
  return items.filter((item) => !item.pull_request && item.user?.login === author).map(toIssue);
}

export function createIssues(session: Session): Issues {
  const { api, repo, login } = session;
  const { paginate, rest } = api();

  async function listOpen({ author = login } = {}): Promise<Issue[]> {
    const items = await paginate(rest.issues.listForRepo, {
      ...repo,
      ...PAGE,
      state: 'open',
      creator: author,
    });
    return issuesBy(author, items);
  }

  async function listClosed(): Promise<Issue[]> {
    const filter = { ...repo, ...PAGE, state: 'closed', creator: login, sort: 'updated' } as const;
    const closed: Issue[] = [];
    let pages = 0;
    for await (const { data } of paginate.iterator(rest.issues.listForRepo, filter)) {
      closed.push(...issuesBy(login, data));
      if (closed.length >= CLOSED_LIMIT || ++pages === CLOSED_PAGES) break;
    }
    return closed.slice(0, CLOSED_LIMIT).sort((a, b) => b.number - a.number);
  }

  return {
    bodyLimit: BODY_LIMIT,
    listOpen,
    listClosed,
    async create(input) {
      const fields = { ...repo, title: fitTitle(input.title), body: input.body, labels: input.labels };
      const issue = await createIssueOnce(listOpen, input, async () =>
        toIssue((await rest.issues.create(fields)).data),
      );
      // Not in the first request, where one wrong name would cost the whole issue.
      await labelAndAssign(session, issue.number, { assignees: input.assignees });
      return issue;
    },
    async update({ number }, { title, body }) {
      return toIssue(
        (await rest.issues.update({ ...repo, issue_number: number, title: fitTitle(title), body })).data,
      );
    },
    async close({ number }, options) {
      await comment(session, number, options?.comment);
      await rest.issues.update({ ...repo, issue_number: number, state: 'closed', body: options?.body });
    },
  };
}
