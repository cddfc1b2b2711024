import { type CommitToSign, PmbotError, type Signing } from '../../api/index.js';
import { createOnce } from '../shared/once.js';
import { unlessRefused } from '../shared/requests.js';
import type { Resources, Session } from './client.js';

type Action = NonNullable<Parameters<Resources['commits']['create']>[3]>[number];

async function actionsOf({ listChanges }: CommitToSign): Promise<Action[]> {
  const actions: Action[] = [];
  for (const { path: filePath, before, after, read } of await listChanges()) {
    if (after === undefined) {
      actions.push({ action: 'delete', filePath });
      continue;
    }
    if (![before ?? after, after].every((mode) => mode.startsWith('100'))) {
      throw new PmbotError(
        `GitLab's API cannot commit ${filePath}, which is a link or a submodule.`,
        'cannot-sign',
        {
          remedy: 'Keep the updates from changing that file, or set signCommits to false.',
        },
      );
    }
    const content = Buffer.from(await read()).toString('base64');
    actions.push({ action: before ? 'update' : 'create', filePath, content, encoding: 'base64' });
    if (after !== (before ?? '100644'))
      actions.push({ action: 'chmod', filePath, execute_filemode: after === '100755' });
  }
  return actions;
}

/** GitLab signs what its API commits, where the instance is set up for that. Push rules admit such commits either way. */
export function createSigning({ api, projectId }: Session): Signing {
  return {
    setsModes: true,
    needsBranch: true,
    async sign({ base, commits, branch }) {
      const all = await Promise.all(commits.map(actionsOf));
      let parent = base;
      for (const [index, { message }] of commits.entries()) {
        const start = {
          ...(index === 0 && { startSha: base }),
          ...(all[index]?.length === 0 && { allowEmpty: true }),
        };
        const before = parent;
        parent = await createOnce(
          async () => (await api().commits.create(projectId, branch, message, all[index], start)).id,
          async () =>
            [(await unlessRefused(api().branches.show(projectId, branch), 404))?.commit.id].find(
              (tip) => tip !== before,
            ),
        );
      }
      return `refs/heads/${branch}`;
    },
  };
}
