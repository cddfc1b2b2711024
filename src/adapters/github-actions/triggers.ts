import { recordAt, stringsIn } from '../../toolkit/files/data.js';
import { parseYaml } from '../../toolkit/files/yaml.js';

const ON_CHANGES = ['pull_request', 'merge_group', 'workflow_call'];

export const UNTESTED =
  'Not tested, unless you start its workflow: none that uses it runs on a push to a branch or on a pull request.';

/** False for a workflow that only a release, a tag, a schedule or the like starts. An action may run in any. */
export function runsOnChanges(text: string, label: string): boolean {
  const { on } = parseYaml(text, label).data;
  if (on === undefined) return true;
  const events = [...stringsIn(on), ...Object.keys(recordAt(on))];
  const filters = Object.keys(recordAt(on, 'push'));
  const filtersBy = (kind: string): boolean => filters.some((filter) => filter.startsWith(kind));
  const isOnBranches = events.includes('push') && (filtersBy('branches') || !filtersBy('tags'));
  return isOnBranches || events.some((event) => ON_CHANGES.includes(event));
}
