import type { Issue, Issues } from '../../api/index.js';
import { CLOSED_LIMIT, commentOnce, createIssueOnce, fitTitle } from '../shared/items.js';
import { PAGE, type Session } from './client.js';

/** A little below GitLab's 1 MiB, which some versions count in bytes. */
export const BODY_LIMIT = 1_000_000;

export interface IssueData {
  iid: number;
  web_url: string;
  title: string;
  description: string | null;
  author: { id: number; username: string };
}

export function toIssue({ iid: number, web_url: url, title, description }: IssueData): Issue {
  return { number, url, title, body: description ?? '' };
}

/** Its database cannot store a NUL. */
export function storable(text: string): string {
  return text.replaceAll('\0', '');
}

export async function userIds({ api, logger }: Session, names: string[] = []): Promise<number[] | undefined> {
  const ids: number[] = [];
  for (const username of names) {
    const [user] = await api().users.all({ username });
    if (user) ids.push(user.id);
    else logger.warn(`GitLab has no user named ${username}, who is therefore left out.`);
  }
  return ids.length > 0 ? ids : undefined;
}

export function comment(
  { api, projectId, logger }: Session,
  resource: 'issueNotes' | 'mergeRequestNotes',
  number: number,
  text?: string,
): Promise<void> {
  const notes = api()[resource];
  const list = async (): Promise<string[]> =>
    (await notes.all(projectId, number, { ...PAGE, sort: 'asc' }))
      .filter(({ system }) => !system)
      .map(({ body }) => body);
  return commentOnce(logger, { list, add: (body) => notes.create(projectId, number, body) }, text);
}

export function createIssues(session: Session): Issues {
  const { projectId, userId } = session;
  const { issues } = session.api();

  const isOwn = ({ author }: IssueData): boolean => author.id === userId;

  async function listOpen({ author }: { author?: string } = {}): Promise<Issue[]> {
    const by = author ? { authorUsername: author } : { authorId: userId };
    const listed: IssueData[] = await issues.all({ ...PAGE, ...by, projectId, state: 'opened' });
    return listed.filter((it) => (author ? it.author.username === author : isOwn(it))).map(toIssue);
  }

  async function listClosed(): Promise<Issue[]> {
    const filter = { projectId, state: 'closed', authorId: userId, orderBy: 'updated_at' } as const;
    const listed: IssueData[] = await issues.all({ ...filter, perPage: CLOSED_LIMIT, maxPages: 1 });
    return listed
      .filter(isOwn)
      .map(toIssue)
      .sort((a, b) => b.number - a.number);
  }

  return {
    bodyLimit: BODY_LIMIT,
    listOpen,
    listClosed,
    async create(input) {
      const assigneeIds = await userIds(session, input.assignees);
      const fields = { description: storable(input.body), labels: input.labels?.join(','), assigneeIds };
      return createIssueOnce(listOpen, input, async () =>
        toIssue(await issues.create(projectId, fitTitle(input.title), fields)),
      );
    },
    async update({ number }, { title, body }) {
      return toIssue(
        await issues.edit(projectId, number, { title: fitTitle(title), description: storable(body) }),
      );
    },
    async close({ number }, options) {
      await comment(session, 'issueNotes', number, options?.comment);
      await issues.edit(projectId, number, {
        stateEvent: 'close',
        description: options?.body && storable(options.body),
      });
    },
  };
}
