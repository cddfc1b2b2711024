import { type CommitToSign, PmbotError, type Signing, type SigningRequest } from '../../api/index.js';
import { createOnce } from '../shared/once.js';
import { graphqlObjection, type Session, tipOf } from './client.js';

const CREATE_COMMIT = `mutation ($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;
const APP_TOKEN = 'Give pmbot the default token or a GitHub App token, or set signCommits to false.';

async function createRef(session: Session, ref: string, sha: string): Promise<void> {
  await createOnce<unknown>(
    () => session.api().rest.git.createRef({ ...session.repo, ref, sha }),
    () => tipOf(session, ref),
  );
}

/** GitHub signs an installation's commit that names no author. It takes any tree that it has, so modes are kept. */
async function signTrees(session: Session, { base, commits, ref, upload }: SigningRequest): Promise<string> {
  await upload();
  let parent = base;
  for (const { message, tree } of commits) {
    const { git } = session.api({ repeatable: true }).rest;
    parent = (await git.createCommit({ ...session.repo, message, tree, parents: [parent] })).data.sha;
  }
  await createRef(session, ref, parent);
  return ref;
}

async function fileChangesOf({ listChanges }: CommitToSign): Promise<object> {
  const changes = await listChanges();
  const special = changes.find(
    ({ before = '100644', after }) => after !== undefined && (after !== before || !after.startsWith('100')),
  );
  if (special) {
    const message = `With a personal token, GitHub cannot sign a commit that sets the mode of ${special.path}.`;
    throw new PmbotError(message, 'cannot-sign', { remedy: APP_TOKEN });
  }
  const additions = [];
  for (const { path, read } of changes.filter(({ after }) => after))
    additions.push({ path, contents: Buffer.from(await read()).toString('base64') });
  return { additions, deletions: changes.flatMap(({ path, after }) => (after ? [] : { path })) };
}

/** A person's token gets a signature only by adding files' contents to a branch. */
async function signOnBranch(session: Session, { base, commits, branch }: SigningRequest): Promise<string> {
  const ref = `refs/heads/${branch}`;
  const changes = await Promise.all(commits.map(fileChangesOf));
  await createRef(session, ref, base);
  let parent = base;
  for (const [index, { message }] of commits.entries()) {
    const [headline, ...lines] = message.split('\n');
    const input = {
      branch: { repositoryNameWithOwner: `${session.repo.owner}/${session.repo.repo}`, branchName: branch },
      expectedHeadOid: parent,
      message: { headline, body: lines.join('\n').trim() },
      fileChanges: changes[index],
    };
    parent = await createOnce(
      async () => {
        type Reply = { createCommitOnBranch: { commit: { oid: string } } };
        return (await session.api().graphql<Reply>(CREATE_COMMIT, { input })).createCommitOnBranch.commit.oid;
      },
      async () => [await tipOf(session, ref)].find((tip) => tip !== input.expectedHeadOid),
    ).catch((error: unknown) => {
      const objection = graphqlObjection(error);
      throw objection === undefined
        ? error
        : new PmbotError(`GitHub did not sign the commit: ${objection}`, 'cannot-sign', {
            remedy: APP_TOKEN,
          });
    });
  }
  return ref;
}

export function createSigning(session: Session, isUser: boolean): Signing {
  return {
    setsModes: !isUser,
    needsBranch: isUser,
    sign: (request) => (isUser ? signOnBranch : signTrees)(session, request),
  };
}
