import type { AdapterPlugin } from '../../api/index.js';
import { type ActionsConfig, GitHubActionsAdapter } from './adapter.js';
import type { ActionMeta } from './dependencies.js';
import { detectProjects } from './files.js';

export default {
  name: 'github-actions',
  type: 'pm',
  configSchema: {
    type: 'object',
    additionalProperties: false,
    properties: { serverUrl: { type: 'string', pattern: '^(https?|ssh|file)://' } },
  },
  core: GitHubActionsAdapter,
  detect: detectProjects,
} satisfies AdapterPlugin<ActionsConfig, ActionMeta>;
