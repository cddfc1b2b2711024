import type { LockedPackage } from '../../api/index.js';
import { readTextIfPresent } from '../../system/text-file.js';
import { parseToml } from '../../toolkit/files/toml.js';
import { asList, asString, asStrings, tableAt } from './toml-values.js';

export interface LockedCrate extends LockedPackage {
  /** Absent for a package that is reached by path. */
  source: string | undefined;
  /** Each is `name`, followed by version and `(source)` as far as is needed to tell it from others. */
  dependencies: string[];
}

export interface Lock {
  text: string;
  crates: LockedCrate[];
}

export function readLock(path: string, label: string): Lock | undefined {
  const text = readTextIfPresent(path, label);
  if (text === undefined) return undefined;
  const crates = asList(parseToml(text, label).package).map((item) => {
    const { name, version, source, dependencies } = tableAt(item);
    return {
      name: asString(name) ?? '',
      version: asString(version) ?? '',
      source: asString(source),
      dependencies: asStrings(dependencies),
    };
  });
  return { text, crates };
}

export function isFromRegistry(crate: LockedCrate): crate is LockedCrate & { source: string } {
  return /^(registry|sparse)\+/.test(crate.source ?? '');
}

/** The versions of a crate that one of the repository's own packages is locked to. */
export function lockedFor({ crates }: Lock, user: LockedPackage, crate: string): LockedCrate[] {
  const own = crates.find(
    ({ name, version, source }) => !source && name === user.name && version === user.version,
  );
  const references = new Set(own?.dependencies);
  return crates.filter(
    ({ name, version, source = '' }) =>
      name === crate &&
      [name, `${name} ${version}`, `${name} ${version} (${source})`].some((form) => references.has(form)),
  );
}

const FORMAT_LINE = /^version = \d+\n/m;
const GIT_SOURCE = /git\+[^"#)\s]+/g;

/**
 * Whenever cargo changes a lock it also moves it to its newest format, which older toolchains cannot read.
 * Formats 2 to 4 differ only in one line and in how a git reference is escaped, so this takes that step back.
 */
export function inFormatOf(original: string, updated: string): string {
  const [before, after] = [original.replaceAll('\r\n', '\n'), updated.replaceAll('\r\n', '\n')];
  const unescaped = (source: string): string => source.replace(/(%[0-9A-F]{2})+/gi, decodeURIComponent);
  const spellings = new Map(before.match(GIT_SOURCE)?.map((source) => [unescaped(source), source]));
  const restored = after
    .replace(FORMAT_LINE, FORMAT_LINE.exec(before)?.[0] ?? '')
    .replace(GIT_SOURCE, (source) => spellings.get(unescaped(source)) ?? source);
  return original.includes('\r\n') ? restored.replaceAll('\n', '\r\n') : restored;
}
