import type { Model } from './model.js';
import { found, ok, page, Refusal, type Routes } from './rest.js';
import { commitAs, editTree, moveRef } from './rules.js';

/** Push rules, protected branches, and the commits that the API makes. */
export function gitlabRuleRoutes(model: Model): Routes {
  const { settings } = model;
  const readable = () => {
    if (!settings.showsRules) throw new Refusal(403, '403 Forbidden');
  };
  return {
    'GET /push_rule': () => {
      readable();
      return ok(settings.pushRule ?? null);
    },
    'GET /protected_branches': (call) => {
      readable();
      const show = ([name, { nobodyMerges }]) => ({
        name,
        allow_force_push: false,
        push_access_levels: [{ access_level: 40 }],
        merge_access_levels: [{ access_level: nobodyMerges ? 0 : 30 }],
      });
      return page(call, [...model.protections].map(show));
    },
    'GET /approval_rules': (call) =>
      page(
        call,
        [...model.protections.values()].flatMap((it) => (it.needsApproval ? { approvals_required: 1 } : [])),
      ),
    'GET /repository/branches/:name': (_, name) =>
      ok({ name, commit: { id: found(model.branches.get(name)) }, protected: !!model.protectionOf(name) }),
    'POST /repository/commits': ({
      body: { branch, start_sha: start, commit_message: message, actions },
      token,
    }) => {
      const tip = model.branches.get(branch);
      if (tip && start) throw new Refusal(400, `A branch called '${branch}' already exists.`);
      if (!tip && !start)
        throw new Refusal(400, 'You can only create or edit files when you are on a branch');
      const pattern = settings.pushRule?.commit_message_regex;
      if (pattern && !new RegExp(pattern, 'm').test(message))
        throw new Refusal(400, `Commit message does not follow the pattern '${pattern}'`);
      const edits = actions.map(
        ({ action, file_path: path, content, encoding, execute_filemode: executes }) => {
          if (action === 'chmod') return { path, mode: executes ? '100755' : '100644' };
          return {
            path,
            content:
              action === 'delete' ? null : Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8'),
          };
        },
      );
      const parent = tip ?? start;
      const id = commitAs(model, token.user, {
        tree: editTree(model, parent, edits),
        parent,
        message,
        signs: settings.signsCommits,
      });
      moveRef(model, `refs/heads/${branch}`, id, token);
      return ok({ id, parent_ids: [parent] }, 201);
    },
  };
}
