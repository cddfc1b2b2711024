import { execFileSync } from 'node:child_process';
import picomatch from 'picomatch';
import { git, tempDir } from '../repository.js';
import type { Model } from './model.js';
import type { Token } from './types.js';

/** A rule as GitHub's API lists it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each type has its own
export type Rule = { type: string; parameters?: any };

export interface Ruleset {
  /** A glob. */
  branches: string;
  rules: Rule[];
  /** Admins may bypass it. */
  bypass?: boolean;
}

/** GitLab's push rule, under the names of its API. */
export interface PushRule {
  commit_message_regex?: string;
  branch_name_regex?: string;
  reject_unsigned_commits?: boolean;
  reject_non_dco_commits?: boolean;
  commit_committer_name_check?: boolean;
}

export const isAdmin = (model: Model, token?: Token) => !!token && model.admins.includes(token.user);

/** With a token, only those that bind it. */
export function rulesOf(model: Model, branch: string, token?: Token) {
  return model.rulesets.flatMap(({ branches, rules, bypass }, index) =>
    picomatch.isMatch(branch, branches) && !(bypass && isAdmin(model, token))
      ? rules.map((rule) => ({ ...rule, ruleset_id: index + 1 }))
      : [],
  );
}

export const ruleOf = (model: Model, branch: string, type: string, token?: Token) =>
  rulesOf(model, branch, token).find((rule) => rule.type === type);

export const isSigned = (model: Model, commit: string) =>
  /^gpgsig /m.test(git(model.repository, 'cat-file', 'commit', commit));

const GITHUB_REFUSAL = 'error: GH013: Repository rule violations found. -';

/** What the pre-receive hook is to refuse for this ref, and with which words. */
export function hookEnvironment(model: Model, ref = '', token?: Token): Record<string, string | undefined> {
  const branch = /^refs\/heads\/(.*)/.exec(ref)?.[1];
  if (branch === undefined) return {};
  const protection = model.protectionOf(branch);
  const isProtected = protection && !isAdmin(model, token);
  if (model.kind === 'gitlab') {
    const { pushRule: rule = {} } = model.settings;
    return {
      NO_PUSH: isProtected
        ? 'GitLab: You are not allowed to push code to protected branches on this project.'
        : undefined,
      UNSIGNED: rule.reject_unsigned_commits ? 'GitLab: Commit must be signed with a GPG key' : undefined,
      MESSAGE:
        rule.commit_message_regex ?? (rule.reject_non_dco_commits ? '^Signed-off-by: .+ <.+@.+>' : undefined),
      BAD_MESSAGE: rule.commit_message_regex
        ? `GitLab: Commit message does not follow the pattern '${rule.commit_message_regex}'`
        : 'GitLab: Commit message must contain a DCO signoff',
      AUTHOR: rule.commit_committer_name_check ? token?.user : undefined,
    };
  }
  const has = (type: string, words: string) =>
    ruleOf(model, branch, type, token) ? `${GITHUB_REFUSAL} ${words}` : undefined;
  const isQueued = model.mergeRequests.some(
    (it) => it.headBranch === branch && it.inQueue && it.state === 'open',
  );
  const classic = 'error: GH006: Protected branch update failed.';
  return {
    NO_PUSH:
      (isQueued && `${classic} A pull request for this branch has been added to a merge queue.`) ||
      (isProtected && `${classic} Changes must be made through a pull request.`) ||
      (has('pull_request', 'Changes must be made through a pull request.') ??
        has('merge_queue', 'Changes must be made through the merge queue')),
    NO_CREATE: has('creation', 'Cannot create ref due to creations being restricted.'),
    NO_DELETE: has('deletion', 'Cannot delete this branch'),
    NO_FORCE: has('non_fast_forward', 'Cannot force-push to this branch'),
    UNSIGNED: has('required_signatures', 'Commits must have verified signatures.'),
    MESSAGE: ruleOf(model, branch, 'commit_message_pattern', token)?.parameters.pattern,
    BAD_MESSAGE: `${GITHUB_REFUSAL} Commit message must match a given regex pattern`,
  };
}

const run = (model: Model, args: string[], input: string | Buffer, env = {}) =>
  execFileSync('git', args, { cwd: model.repository, input, env: { PATH: process.env.PATH, ...env } })
    .toString()
    .trim();

/** A commit that the forge makes for a token's user. Signed, its committer is the forge. */
export function commitAs(
  model: Model,
  user: string,
  commit: { tree: string; parent: string; message: string; signs: boolean },
) {
  const date = `${Math.floor(model.clock.now() / 1000)} +0000`;
  const author = `${user} <${user}@example.test> ${date}`;
  const forge = model.kind === 'github' ? 'GitHub <noreply@github.com>' : 'GitLab <noreply@gitlab.com>';
  const signature = 'gpgsig -----BEGIN PGP SIGNATURE-----\n \n -----END PGP SIGNATURE-----\n';
  const ending = commit.signs ? `committer ${forge} ${date}\n${signature}` : `committer ${author}\n`;
  const text = `tree ${commit.tree}\nparent ${commit.parent}\nauthor ${author}\n${ending}\n${commit.message}`;
  return run(model, ['hash-object', '-t', 'commit', '-w', '--stdin'], text);
}

/** A commit's tree after these edits. A file keeps its mode unless one is given, and `content: null` deletes it. */
export function editTree(
  model: Model,
  parent: string,
  edits: { path: string; content?: Buffer | null; mode?: string }[],
) {
  const env = { GIT_INDEX_FILE: `${tempDir()}/index` };
  run(model, ['read-tree', parent], '', env);
  for (const { path, content, mode } of edits) {
    const [oldMode, oldId] = run(model, ['ls-files', '--stage', '--', path], '', env).split(' ');
    const id = content ? run(model, ['hash-object', '-w', '--stdin'], content) : oldId;
    run(
      model,
      ['update-index', '--index-info'],
      `${content === null ? 0 : (mode ?? (oldMode || '100644'))} ${id}\t${path}\n`,
      env,
    );
  }
  return run(model, ['write-tree'], '', env);
}

/** As a push by that token would, CI included. */
export function moveRef(model: Model, ref: string, commit: string, token: Token) {
  git(model.repository, 'update-ref', ref, commit);
  model.pushers.set(ref, token);
  model.sync();
  model.pushers.delete(ref);
}
