import {
  type IndirectChange,
  type Link,
  type ListedDependency,
  type PlannedUpdate,
  UpdateError,
} from '../../api/index.js';
import { linkByMetadata } from '../shared/python/links.js';
import { listOf } from '../shared/python/pyproject.js';
import { overlap } from '../shared/python/runtime.js';
import type { Workplace } from './edit.js';
import { installedTogether } from './files.js';
import type { Pin, PipMeta } from './lines.js';
import { sourceFor } from './lookup.js';

/** A range whose start is `current` says nothing about what is installed, so it is linked to nothing. */
export function linkDependencies(
  workplace: Workplace,
  dependencies: readonly ListedDependency<PipMeta>[],
): Promise<Link<PipMeta>[]> {
  const { files, manifest } = workplace.project;
  const together = new Map([...files.values()].map((file) => [file, installedTogether(files, file)]));
  const meet = (a: Pin, b: Pin): boolean =>
    overlap(a.line.marker, b.line.marker) &&
    (a.file === manifest && b.file === manifest
      ? [a, b].some(({ line }) => listOf(line).join() === 'project,dependencies') ||
        listOf(a.line).join() === listOf(b.line).join()
      : !!together.get(a.file)?.some((reached) => reached.has(b.file)));
  return linkByMetadata(
    dependencies.filter(({ meta }) => meta && meta.lines.length > 0 && meta.from !== 'start'),
    {
      indexOf: (meta) => sourceFor(workplace, meta),
      isUnchecked: ({ lines }) => lines.every(({ file }) => !file.recipe),
      areInstalledTogether: (a, b) => a.lines.some((one) => b.lines.some((other) => meet(one, other))),
    },
  );
}

/** Files that people write have no resolver. The metadata refuses in its place, so that no trial is spent. */
export async function assertLinksHold(
  links: readonly Link<PipMeta>[],
  updates: readonly PlannedUpdate<PipMeta>[],
  followers: readonly IndirectChange[],
): Promise<void> {
  const versionOf = ({ name, current, meta }: ListedDependency<PipMeta>): string =>
    updates.find((update) => update.meta === meta)?.wanted ??
    followers.find((change) => change.name === name && change.from === current)?.to ??
    current;
  for (const link of links) {
    const { from, to } = link;
    if ([from, to].some(({ meta }) => meta?.lines.some(({ file }) => file.recipe))) continue;
    const conflict = await link.findConflict(versionOf(from), versionOf(to));
    if (conflict && !(await link.findConflict(from.current, to.current)))
      throw new UpdateError('unresolvable', `${conflict} The two can only move together.`);
  }
}
