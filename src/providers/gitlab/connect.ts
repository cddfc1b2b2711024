import { type Environment, type Forge, PmbotError, type ProviderSettings } from '../../api/index.js';
import { type Addressing, checkProject, identify, locate, type Location } from '../shared/location.js';
import { createClient } from './client.js';
import { createIssues } from './issues.js';
import { createMergeRequests } from './merge-requests.js';
import { createPipelines } from './pipelines.js';
import { listReleases } from './releases.js';
import { explainRefusedPush, TOKEN_ADVICE } from './remedies.js';
import { readToken, Rules } from './rules.js';
import { createSigning } from './signing.js';

function addressing(env: Environment): Addressing {
  const apiUrlOf = (url: string): string => `${url}/api/v4`;
  return {
    name: 'GitLab',
    publicUrl: 'https://gitlab.com',
    apiUrlOf,
    fromApiUrl(given) {
      const url = given.replace(/\/api\/v4$/, '');
      return { url, apiUrl: apiUrlOf(url) };
    },
    projectPattern: /^(\d+|[\w.+-]+(\/[\w.+-]+)+)$/,
    job: { url: env.CI_SERVER_URL, apiUrl: env.CI_API_V4_URL, project: env.CI_PROJECT_PATH },
  };
}

/** All that a run which writes nothing needs. A job token can fetch, but cannot even look the project up. */
function withoutApi(
  { url, apiUrl, project }: Location,
  job: Environment,
  jobToken: string | undefined,
): Forge {
  const password = jobToken ?? job.CI_JOB_TOKEN;
  return {
    project: identify(project, job.CI_PROJECT_ID ?? project),
    url,
    apiUrl,
    remote: {
      url: `${url}/${project}.git`,
      credentials: password ? { username: 'gitlab-ci-token', password } : undefined,
    },
    defaultBranch: job.CI_DEFAULT_BRANCH,
  };
}

export async function connect(settings: ProviderSettings): Promise<Forge> {
  const { tools, logger, readOnly } = settings;
  const location = locate(settings, addressing(tools.env));
  const { url, apiUrl } = location;
  const job = location.isJobProject ? tools.env : {};
  const token = (settings.token || tools.env.GITLAB_TOKEN)?.trim() || undefined;
  if (token) tools.addSecret(token);
  if (!token || settings.isJobToken || token === tools.env.CI_JOB_TOKEN || token.startsWith('glcbt-')) {
    if (readOnly) return withoutApi(location, job, token);
    const message = token
      ? "GitLab's job token cannot open merge requests or issues, so pmbot cannot work with it."
      : 'There is no token for GitLab.';
    throw new PmbotError(message, token ? 'job-token' : 'no-token', { remedy: TOKEN_ADVICE, exitCode: 2 });
  }

  const api = createClient(tools.http, apiUrl, token);
  const askingForUser = api().users.showCurrentUser();
  // If both fail, the project's error says more.
  askingForUser.catch(() => undefined);
  const project = await api().projects.show(job.CI_PROJECT_ID ?? location.project);
  const path = project.path_with_namespace;
  checkProject(location, { path, isArchived: project.archived }, readOnly);
  const user = await askingForUser;
  // Push rules may admit only an address that GitLab knows as the pusher's.
  const email = typeof user.commit_email === 'string' ? user.commit_email : undefined;

  const session = { api, projectId: project.id, userId: user.id, logger };
  const rules = new Rules(session, project);
  return {
    project: identify(path, String(project.id)),
    url,
    apiUrl,
    remote: { url: `${url}/${path}.git`, credentials: { username: 'oauth2', password: token } },
    defaultBranch: project.default_branch,
    author: {
      name: user.name,
      email: email || `${user.id}-${user.username}@users.noreply.${new URL(url).hostname}`,
    },
    mergeRequests: createMergeRequests(session, project),
    issues: createIssues(session),
    pipelines: createPipelines(session, job),
    listReleases: (sourceUrl, signal) => listReleases(api({ signal, retries: 1 }), url, sourceUrl),
    explainRefusedPush,
    readRules: (branch) => rules.of(branch),
    isProtected: (branch) => rules.isProtected(branch),
    readToken: () => readToken(session, user.username, project),
    signing: createSigning(session),
  };
}
