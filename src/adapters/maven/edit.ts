import { type AdapterContext, type PlannedUpdate, UpdateError } from '../../api/index.js';
import { editText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { applyEdits } from '../../toolkit/files/edits.js';
import type { MavenMeta } from './dependencies.js';
import { moveInterval } from './ranges.js';

/** Writes each `wanted` over the version's own bytes, in POMs that are as the source branch has them. */
export function writeVersions(context: AdapterContext, updates: readonly PlannedUpdate<MavenMeta>[]): void {
  const edits = updates.flatMap(({ meta: { sites, range }, current, wanted }) => {
    // A POM is published with its jar, so `auto` leaves a lower bound alone.
    const text = range ? moveInterval(range, wanted, context.ranges === 'raise') : wanted;
    return sites.map((site) => ({ ...site, current: range ?? current, text }));
  });
  for (const { file, start, element, text } of edits) {
    const rival = edits.find((other) => other.file === file && other.start === start && other.text !== text);
    if (rival)
      throw new UpdateError(
        'unresolvable',
        `The property ${element} cannot be both ${text} and ${rival.text}.`,
      );
  }
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const own = edits.filter((edit) => edit.file === file);
    editText(projectPath(context, file), (text) => {
      if (own.every(({ start, end, current }) => text.slice(start, end) === current))
        return applyEdits(text, own);
      throw new UpdateError('fatal', `${file} has changed since it was read.`);
    });
  }
}
