import type { Issue, Issues } from '../../api/index.js';
import { commentOnce, createIssueOnce, fitTitle } from '../shared/items.js';
import { PAGE, type Session } from './client.js';

/** A little below GitLab's 1 MiB, which some versions count in bytes. */
export const BODY_LIMIT = 1_000_000;

export interface IssueData {
  iid: number;
  web_url: string;
  title: string;
  description: string | null;
  author: { id: number };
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
  { api, projectId, userId, logger }: Session,
  resource: 'issueNotes' | 'mergeRequestNotes',
  number: number,
  text?: string,
): Promise<void> {
  const notes = api()[resource];
  const listOwn = async (): Promise<string[]> =>
    (await notes.all(projectId, number, { ...PAGE, sort: 'asc' }))
      .filter(({ author, system }) => author.id === userId && !system)
      .map(({ body }) => body);
  return commentOnce(logger, { listOwn, add: (body) => notes.create(projectId, number, body) }, text);
}

export function createIssues(session: Session): Issues {
  const { projectId, userId } = session;
  const { issues } = session.api();

  async function listOpen(): Promise<Issue[]> {
    const listed: IssueData[] = await issues.all({ ...PAGE, projectId, state: 'opened', authorId: userId });
    return listed.filter(({ author }) => author.id === userId).map(toIssue);
  }

  return {
    bodyLimit: BODY_LIMIT,
    listOpen,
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
      await issues.edit(projectId, number, { stateEvent: 'close' });
    },
  };
}
