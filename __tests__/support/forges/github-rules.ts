import { git } from '../repository.js';
import { mayWrite, type Model } from './model.js';
import { type Call, found, numbered, ok, page, Refusal, type Routes } from './rest.js';
import { commitAs, editTree, isAdmin, moveRef, ruleOf, rulesOf } from './rules.js';

const objection = (message: string, type = 'UNPROCESSABLE') => ({ data: null, errors: [{ type, message }] });

/** Rulesets, classic protection, and the git data that makes signed commits. */
export function githubRuleRoutes(model: Model): Routes {
  const readable = () => {
    if (!model.settings.showsRules)
      throw new Refusal(403, 'Resource not accessible by personal access token');
  };
  const idOf = (ref: string) => git(model.repository, 'for-each-ref', '--format=%(objectname)', ref);
  return {
    'GET /rules/branches/*': (call, branch) => {
      readable();
      return page(call, rulesOf(model, branch));
    },
    'GET /rulesets/:id': ({ token }, id) => {
      const mayBypass = found(model.rulesets[Number(id) - 1]).bypass && isAdmin(model, token);
      return ok({ id: Number(id), current_user_can_bypass: mayBypass ? 'always' : 'never' });
    },
    'GET /branches/*': (_, name) => {
      const contexts = model.protections.get(name)?.requiredChecks ?? [];
      const enforcement_level = contexts.length > 0 ? 'non_admins' : 'off';
      return ok({
        name,
        commit: { sha: found(model.branches.get(name)) },
        protected: model.protections.has(name) || rulesOf(model, name).length > 0,
        protection: {
          enabled: model.protections.has(name),
          required_status_checks: { enforcement_level, contexts },
        },
      });
    },
    'GET /git/ref/*': (_, ref) => ok({ object: { sha: found(idOf(`refs/${ref}`)) } }),
    'POST /git/refs': ({ body: { ref, sha }, token }) => {
      if (idOf(ref)) throw new Refusal(422, 'Reference already exists');
      moveRef(model, ref, sha, token);
      return ok({ ref, object: { sha } }, 201);
    },
    'POST /git/commits': ({ body: { tree, parents, message, author, committer }, token }) => {
      try {
        git(model.repository, 'cat-file', '-e', tree);
      } catch {
        throw new Refusal(422, 'Tree SHA does not exist');
      }
      const signs = model.settings.signsCommits && /^(job|app)$/.test(token.kind) && !author && !committer;
      const sha = commitAs(model, token.user, { tree, parent: parents[0], message, signs });
      return ok({ sha, tree: { sha: tree }, verification: { verified: signs } }, 201);
    },
  };
}

/** The GraphQL fields about rules, queues and signing. `undefined` for any other. */
export function githubRuleFields(model: Model, { body: { query, variables }, token }: Call) {
  if (query.includes('refUpdateRule')) {
    if (!model.settings.showsRules)
      return objection('Resource not accessible by personal access token', 'FORBIDDEN');
    const protection = model.protections.get(variables.ref.replace('refs/heads/', ''));
    const rule = protection && {
      requiresSignatures: protection.signedCommits ?? false,
      requiresLinearHistory: false,
      requiredApprovingReviewCount: protection.needsApproval ? 1 : null,
      requiredStatusCheckContexts: protection.requiredChecks ?? [],
    };
    // Each shows the rule to those whom the other does not, and a token that is no admin's also gets an error.
    const isShown = isAdmin(model, token);
    const ref = {
      refUpdateRule: (!isShown && rule) || null,
      branchProtectionRule: (isShown && rule) || null,
    };
    const data = { repository: { rulesets: { totalCount: model.rulesets.length }, ref } };
    return rule && !isShown
      ? { ...objection('Resource not accessible by integration', 'FORBIDDEN'), data }
      : { data };
  }
  if (query.includes('isInMergeQueue')) {
    if (!model.settings.showsQueueState) return objection('API rate limit exceeded', 'RATE_LIMITED');
    const pull = numbered(model.mergeRequests, variables.id.replace('PR_', ''));
    const node = {
      isMergeQueueEnabled: !!ruleOf(model, pull.baseBranch, 'merge_queue'),
      isInMergeQueue: !!pull.inQueue,
      reviewDecision: model.needsApproval(pull.baseBranch)
        ? pull.approved
          ? 'APPROVED'
          : 'REVIEW_REQUIRED'
        : null,
    };
    return { data: { node } };
  }
  if (query.includes('enqueuePullRequest')) {
    const pull = numbered(model.mergeRequests, variables.input.pullRequestId.replace('PR_', ''));
    if (token.kind === 'job') return objection('Resource not accessible by integration', 'FORBIDDEN');
    if (model.obstacle(pull) || variables.input.expectedHeadOid !== pull.headCommit)
      return objection('Pull request is not ready');
    pull.inQueue = true;
    return { data: { enqueuePullRequest: { clientMutationId: null } } };
  }
  if (!query.includes('createCommitOnBranch')) return undefined;
  const { branch, expectedHeadOid: parent, message, fileChanges } = variables.input;
  if (!mayWrite(token, 'contents'))
    return objection('Resource not accessible by personal access token', 'FORBIDDEN');
  if (model.branches.get(branch.branchName) !== parent)
    return objection(`Expected branch to point to "${parent}" but it did not.`, 'STALE_DATA');
  // A file has no mode here.
  const tree = editTree(model, parent, [
    ...fileChanges.additions.map(({ path, contents }) => ({
      path,
      content: Buffer.from(contents, 'base64'),
      mode: '100644',
    })),
    ...fileChanges.deletions.map(({ path }) => ({ path, content: null })),
  ]);
  const text = [message.headline, message.body].filter(Boolean).join('\n\n');
  const oid = commitAs(model, token.user, {
    tree,
    parent,
    message: text,
    signs: model.settings.signsCommits,
  });
  moveRef(model, `refs/heads/${branch.branchName}`, oid, token);
  return { data: { createCommitOnBranch: { commit: { oid } } } };
}
