import type { Refused } from '../shared/requests.js';

export const TOKEN_ADVICE =
  'Create a project, group or personal access token with the `api` scope and at least the Developer role, and store it in a masked, protected CI/CD variable named GITLAB_TOKEN. A protected variable reaches only jobs on protected branches.';

export const START_ADVICE: string = [
  "The project's CI rules make no pipeline for pmbot's branches, or it has no CI. Choose one way to verify:",
  '- set ci.command, to test inside this job;',
  '- let the rules admit pipelines whose source is `api`, and set ci.trigger to dispatch;',
  "- let the rules admit pushes to pmbot's branches, or merge requests, with an access token in GITLAB_TOKEN.",
].join('\n');

export function remedyFor({ method, path, status, detail }: Refused): string | undefined {
  const endpoint = /\/projects\/[^/]+\/?(.*)/.exec(path)?.[1];
  if (status === 401 && endpoint?.endsWith('/merge')) {
    return 'The token\'s user may not merge into this branch. Add its role to "Allowed to merge" under Settings > Repository > Protected branches, or give it the Maintainer role.';
  }
  if (status === 401) return `The token is wrong, revoked or has expired. ${TOKEN_ADVICE}`;
  if (/insufficient_scope/.test(detail))
    return 'Use a token with the `api` scope; `read_api` serves only for --dry-run.';
  if (status === 404 && endpoint === '') {
    return "Check --project and --provider-url, and that the token's user is a member of the project. A job token will not do.";
  }
  if (status === 400 && endpoint === 'repository/commits') return explainRefusedPush(detail);
  if (status === 400 && endpoint === 'pipeline') return START_ADVICE;
  if (status !== 403) return undefined;
  const feature = endpoint?.startsWith('issues')
    ? 'issues'
    : endpoint?.startsWith('merge')
      ? 'merge requests'
      : 'CI/CD';
  const role = method === 'GET' ? 'Reporter' : 'Developer';
  return `Give the token's user at least the ${role} role, and check under Settings > General > Visibility that the project has ${feature} turned on.`;
}

const PUSH_RULES: [refusal: RegExp, fix: string][] = [
  [/DCO signoff/i, 'End commitMessage with an empty line and a Signed-off-by line'],
  [/must be signed/i, 'Set signCommits to true'],
  [
    /commit message (does not follow|contains the forbidden)/i,
    'Set commitMessage, and that of auto-merge, to suit it',
  ],
  [/branch name .*does not follow/i, 'Set branchPrefix to suit it'],
  [/email .*does not follow the pattern/i, 'Set gitAuthor to suit it'],
  [
    /inconsistent with GitLab account name|not a member of team|cannot push commits for/i,
    "Remove gitAuthor, so that commits carry the token's own user",
  ],
];

export function explainRefusedPush(output: string): string | undefined {
  if (/protected branch/i.test(output)) {
    return "A protection rule covers this branch. Narrow it under Settings > Repository > Protected branches, allow the token's user to push and force push there, or choose another branchPrefix.";
  }
  const rule = PUSH_RULES.find(([pattern]) => pattern.test(output));
  if (rule)
    return `A push rule refuses the commit. ${rule[1]}, or relax the rule under Settings > Repository > Push rules.`;
  const isDenied = /not allowed to (push|upload) code|access denied|error: 403/i.test(output);
  return isDenied
    ? 'Use a token with the `api` scope whose user has at least the Developer role.'
    : undefined;
}
