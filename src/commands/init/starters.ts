import { stringify } from 'yaml';
import type { PackageManagerUpdateConfig } from '../../api/index.js';

/** What GitHub's Ubuntu runner lacks. */
const SETUP_STEPS: Record<string, string[]> = {
  pnpm: ['- run: npm install --global pnpm@10'],
  uv: ['- run: pipx install uv'],
  ruby: ['- run: sudo gem install bundler'],
};

export function starterConfig(entries: readonly PackageManagerUpdateConfig[]): string {
  const packageManagers = entries.map(({ packageManager, slug, directory }) => {
    const isAlone = entries.filter((other) => other.packageManager.name === packageManager.name).length === 1;
    return {
      packageManager,
      // The slugs of a run without a config, so that its branches and its memory carry on.
      slug: isAlone && slug === packageManager.name ? undefined : slug,
      directory: directory === '.' ? undefined : directory?.replaceAll('${', '\\${'),
    };
  });
  const advice = [
    '# defaultBumpRule: major tries breaking releases too. Only those that pass your CI are delivered.',
    '# To say how an entry is tested, give it a command:  ci: { command: make test }',
  ];
  return [...advice, stringify({ version: '1', packageManagers }, { singleQuote: true })].join('\n');
}

export function starterWorkflow(entries: readonly PackageManagerUpdateConfig[]): string {
  const setup = new Set(entries.flatMap(({ packageManager }) => SETUP_STEPS[packageManager.name] ?? []));
  return `name: pmbot
on:
  schedule:
    - cron: '17 4 * * *'
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
concurrency: pmbot
jobs:
  update:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
${[...setup, '- uses: org/pmbot-action@v1'].map((step) => `      ${step}\n`).join('')}`;
}

export const STARTER_INCLUDE = `include:
  - component: $CI_SERVER_FQDN/org/pmbot-action/pmbot@v1
`;
