import type { ActionContext, DependencyUpdateState, Forge, JsonSchema } from '../../api/index.js';
import { readMarker } from '../../system/markers.js';
import { namesOption, secretOption, WORDING, type Wording } from './options.js';

/** The options that a merge request and an issue have in common. */
export interface ForgeItemConfig extends Wording {
  token?: string;
  assignees?: string[];
  labels?: string[];
  closeOpen?: boolean;
}

export const FORGE_ITEM_OPTIONS: Record<string, JsonSchema> = {
  token: secretOption("A token to use in place of the run's."),
  ...WORDING,
  assignees: namesOption('User names.'),
  labels: namesOption('Labels to add.'),
};

export interface ItemResult {
  status: 'created' | 'updated' | 'unchanged';
  url: string;
  number: number;
}

/** An empty token, as from a variable that is not set in this job, means the run's. */
export function forgeFor(context: ActionContext, { token }: ForgeItemConfig): Promise<Forge> {
  return context.getForge(token === '' ? undefined : token);
}

export function userNames(names: string[] | undefined): string[] | undefined {
  return names?.map((name) => name.replace(/^@/, ''));
}

/**
 * What makes a body worth rewriting. Logs, links to runs and the wording of reasons are left out: they hold
 * times and run numbers, which differ when nothing else does.
 */
export function factsOf({ dependency, status, version, reason }: DependencyUpdateState): unknown[] {
  return [dependency.name, dependency.current, dependency.wanted, status, version, reason?.code];
}

export function saysAlready(item: { body: string }, content: string): boolean {
  const marker = readMarker(item.body);
  return marker?.content === content && !marker.retired;
}
