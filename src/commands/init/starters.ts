import { stringify } from 'yaml';
import type { PackageManagerUpdateConfig } from '../../api/index.js';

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
  const listed = stringify({ packageManagers }, { singleQuote: true }).trimEnd().replace(/^/gm, '# ');
  return `version: '1'
defaults:
  # One branch and one merge request for all projects. Also set in the scheduled job.
  combine: all
  # Fixes known vulnerabilities. It tells osv.dev the names of your public packages.
  advisories: true
  packageManager:
    config:
      bumpConfig:
        # major tries breaking releases too. Only those that pass your CI are delivered.
        defaultBumpRule: minor
  # Moves an application's ranges, and a library's only when an update needs it.
  ranges: auto
  # To say how the projects are tested, give a command:
  # ci: { command: make test }

# pmbot detects the projects in each run, so it finds new ones too. To give one keys of
# its own, uncomment this list. Then only the listed ones are updated. To leave a folder
# alone, name it under the top-level key exclude.
${listed}
`;
}
