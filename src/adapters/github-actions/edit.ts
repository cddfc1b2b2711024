import { type Edit, type PlannedUpdate, UpdateError } from '../../api/index.js';
import { applyEdits } from '../../toolkit/files/edits.js';
import { parseTag } from '../../toolkit/versioning/tags.js';
import { type ActionMeta, keyOf } from './dependencies.js';
import { findUses, type RemoteUse } from './uses.js';

type Update = Pick<PlannedUpdate<ActionMeta>, 'name' | 'current' | 'wanted' | 'meta'>;

/** What a comment that gives a version is to say now. One that leaves out the tag's `v` goes on doing so. */
function newLabel(label: string, wanted: string): string | undefined {
  const [written, tag] = [parseTag(label), parseTag(wanted)];
  if (!written || !tag) return undefined;
  if (written.prefix === tag.prefix) return wanted;
  return /^v?$/i.test(written.prefix) ? written.prefix + wanted.slice(tag.prefix.length) : undefined;
}

function editsOf({ ref, label }: RemoteUse, { name, current, wanted, meta }: Update): Edit[] {
  const text = meta.pin ? meta.commits?.get(wanted) : wanted;
  if (text === undefined) throw new UpdateError('unresolvable', `${name} has no tag ${wanted}.`);
  // A bare number may be a date or start a sentence, and beside a tag only its own name is about it.
  const isVersion = label && (label.text === current || (meta.pin && !/^[\d-]+$/.test(label.text)));
  const comment = isVersion ? newLabel(label.text, wanted) : undefined;
  return [{ ...ref, text }, ...(label && comment ? [{ ...label, text: comment }] : [])];
}

/** Moves refs and their version comments, and changes no other byte. */
export function moveUses(text: string, file: string, updates: readonly Update[]): string {
  const edits = findUses(text, file).flatMap(({ remote }) => {
    const update = remote && updates.find(({ meta }) => meta.key === keyOf(remote));
    return update ? editsOf(remote, update) : [];
  });
  return applyEdits(text, edits);
}
