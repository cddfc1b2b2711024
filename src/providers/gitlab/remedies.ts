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

export function explainRefusedPush(output: string): string | undefined {
  if (/protected branch/i.test(output)) {
    return "A protection rule covers this branch. Narrow it under Settings > Repository > Protected branches, allow the token's user to push and force push there, or choose another branchPrefix.";
  }
  if (
    /does not follow the pattern|not a member of team|must be signed|cannot push commits for/i.test(output)
  ) {
    return 'A push rule refuses the commit. Set commitMessage, branchPrefix or gitAuthor to suit it, or relax it under Settings > Repository > Push rules.';
  }
  const isDenied = /not allowed to (push|upload) code|access denied|error: 403/i.test(output);
  return isDenied
    ? 'Use a token with the `api` scope whose user has at least the Developer role.'
    : undefined;
}
