import { digest } from './digest.js';
import { isRecord } from './errors.js';

/** What pmbot stores, out of sight, on the last line of its merge requests and issues. */
export interface Marker {
  /** The entry's update branch, which tells entry and source branch apart. */
  entry: string;
  /** A draft that exists only to start CI. */
  trial?: true;
  /** The `versionKey` of each update offered, so that closing the merge request can decline them. */
  versions?: string[];
  /** The `nameKey` of each of `versions`, joined. */
  names?: string;
  /** Whose `versions` they are, in order: each project's id and slug, and how many it has. */
  projects?: { id: string; slug: string; count: number }[];
  /** Update branches that these projects had before, whose closed merge requests still count. */
  earlier?: string[];
  /** A fingerprint of the config file's path, unless that is the usual one. */
  config?: string;
  /** A fingerprint of the title that pmbot gave it, to tell whether a person has changed that. */
  title?: string;
  /** Fingerprints of the lines that pmbot wrote, to tell them from what others have added. */
  lines?: string;
  /** A fingerprint of what the body says, to tell whether it needs rewriting. */
  content?: string;
  /** pmbot closed it, so nobody declined anything. */
  retired?: true;
}

const FORMAT = 1;
const MARKER = /\n*<!-- pmbot (\{[^\n]*\}) -->\s*$/;

export function versionKey(name: string, version: string): string {
  return digest([name, version], 8);
}

export const NAME_KEY_LENGTH = 6;

export function nameKey(name: string): string {
  return digest(name, NAME_KEY_LENGTH);
}

/** The body with this marker in place of any that it had. */
export function withMarker(body: string, marker: Marker): string {
  const json = JSON.stringify({ format: FORMAT, ...marker }).replace(/[<>]/g, (bracket) =>
    bracket === '<' ? '\\u003c' : '\\u003e',
  );
  return `${body.replace(MARKER, '')}\n\n<!-- pmbot ${json} -->`;
}

export function readMarker(body: string): Marker | undefined {
  try {
    const data: unknown = JSON.parse(MARKER.exec(body)?.[1] ?? '');
    if (!isRecord(data) || typeof data.entry !== 'string') return undefined;
    return data.versions === undefined || Array.isArray(data.versions)
      ? (data as unknown as Marker)
      : undefined;
  } catch {
    return undefined;
  }
}
