import type { Reason } from '../../api/index.js';
import type { Refused } from '../shared/requests.js';

const PERMISSIONS: [path: RegExp, permission: string][] = [
  [/^pulls\/\d+\/merge$|^git\//, 'contents'],
  [/^pulls\b/, 'pull-requests'],
  [/^issues\b/, 'issues'],
  [/^actions\//, 'actions'],
  [/\/check-runs$/, 'checks'],
  [/\/status$/, 'statuses'],
];

const WORKFLOW_TOKEN =
  'a GitHub App or fine-grained token with the Workflows permission, or a classic token with the `workflow` scope';

export const WORKFLOWS: { folder: string; reason: Reason } = {
  folder: '.github/workflows/',
  reason: {
    code: 'not-pushable',
    message: `This token may not change workflow files. That takes ${WORKFLOW_TOKEN}.`,
  },
};

export const CHECKS_NOTE =
  'The checks of this pull request do not start by themselves, as GitHub\'s default token opened it. Press "Approve workflows to run" after each push; on Enterprise Server, close and reopen it. A GitHub App token or a personal token spares you that.';

export const START_ADVICE: string = [
  "A push with GitHub's default token starts no workflow. Choose one way to verify:",
  '- set ci.command, to test inside this job;',
  '- list workflows that have a `workflow_dispatch` trigger in ci.workflows, and grant `actions: write`;',
  '- give pmbot a GitHub App token or a personal token, and let a workflow run on pushes to its branches or on pull requests.',
].join('\n');

export function grant(permission: string): string {
  return `Add \`${permission}\` to the workflow's \`permissions\`, or give that permission to the token.`;
}

export function remedyFor({ method, path, status, detail }: Refused): string | undefined {
  if (status === 401) {
    return 'The token is wrong or has expired. A GitHub App token lasts one hour, so keep timeBudget below that.';
  }
  if (/not permitted to create or approve/i.test(detail)) {
    return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, first for the organisation if it is greyed out. Or give pmbot another token.';
  }
  if (/workflow_dispatch/.test(detail))
    return "Add `workflow_dispatch:` to that workflow's `on`, on the default branch.";
  if (/SAML/.test(detail)) return "Authorise the token for the organisation's single sign-on.";

  const endpoint = /\/repos\/[^/]+\/[^/]+\/?(.*)/.exec(path)?.[1];
  if (endpoint === '' && status === 404) {
    return 'Check --project and --provider-url, and that the token has access to this repository.';
  }
  if (status === 410 && endpoint === 'issues') {
    return 'Turn on Issues under Settings > General > Features, or remove the create-issue action.';
  }
  const permission = PERMISSIONS.find(([pattern]) => pattern.test(endpoint ?? ''))?.[1];
  if (!permission || (status !== 403 && status !== 404)) return undefined;
  return grant(`${permission}: ${method === 'GET' ? 'read' : 'write'}`);
}

export function findGuardedFolder(output: string): typeof WORKFLOWS | undefined {
  return /create or update workflow/i.test(output) ? WORKFLOWS : undefined;
}

export function explainRefusedPush(output: string): string | undefined {
  if (findGuardedFolder(output)) {
    return `The push changes a workflow file, or the source branch's workflows changed during the run. If it happens again, use ${WORKFLOW_TOKEN}.`;
  }
  if (/added to a merge queue/i.test(output))
    return 'Its pull request is in the merge queue. The next run carries on once it has left it.';
  if (/verified signatures/i.test(output)) return 'A rule wants signed commits. Set signCommits to true.';
  if (/commit message must/i.test(output))
    return 'A rule refuses the commit message. Set commitMessage to suit it.';
  if (/email (address )?must/i.test(output))
    return "A rule refuses the commit's address. Set gitAuthor to suit it.";
  if (/\bGH0(06|13)\b|protected branch/i.test(output)) {
    return "A protection rule or ruleset covers this branch. Leave pmbot's branches out of it, let the token's user bypass it, or choose another branchPrefix.";
  }
  const isDenied = /permission to \S+ denied|write access .* not granted|error: 403/i.test(output);
  return isDenied ? grant('contents: write') : undefined;
}
