import { posix } from 'node:path';
import { PmbotError } from '../../api/index.js';
import { recordAt, stringsAt } from '../../toolkit/files/data.js';
import { parseYaml, setYamlStrings } from '../../toolkit/files/yaml.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import { isNewAddress } from '../shared/javascript/addresses.js';
import type { SpecChange } from '../shared/javascript/manifest-edits.js';
import { splitDescriptor } from '../shared/javascript/specifier.js';
import type { Lock } from '../shared/javascript/types.js';
import { SECTIONS } from '../shared/javascript/workspaces.js';

const FORMAT = '9.0';

/** Only the part before `packages:` is parsed as YAML: the rest is large, and its keys are all that matters. */
function split(text: string): [head: string, rest: string] {
  const start = /^packages:/m.exec(text)?.index ?? text.length;
  return [text.slice(0, start), text.slice(start)];
}

export function parseLock(text: string, label: string): Lock {
  const [head, rest] = split(text);
  const { data } = parseYaml(head, label);
  const format = stringsAt(data).lockfileVersion ?? 'unknown';
  if (format !== FORMAT) {
    throw new PmbotError(`${label} has format ${format}, and pmbot reads only ${FORMAT}.`, 'unsupported', {
      remedy: 'Write it with pnpm 9 or 10, and commit it.',
    });
  }
  const keys = rest.split(/^snapshots:/m)[0]?.matchAll(/^ {2}['"]?([^\s'"]+?)['"]?:(?: \{\})?\r?$/gm) ?? [];
  return {
    format,
    packages: [...keys].flatMap(([, key = '']) => {
      const [name, version] = splitDescriptor(key);
      return semverVersioning.isValid(version) ? { name, version } : [];
    }),
    versionOf(directory, name) {
      const reference = SECTIONS.map(
        (section) => stringsAt(data, 'importers', directory, section, name).version,
      ).find(Boolean);
      // An alias has the real name before the version, and peers follow in brackets.
      const version = reference?.replace(/\(.*/, '').replace(/^.+@/, '');
      return version !== undefined && semverVersioning.isValid(version) ? version : undefined;
    },
  };
}

/** The lock file repeats what manifests and catalogs declare: puts their ranges in place of the pins. */
export function unpin(text: string, changes: readonly SpecChange[]): string {
  const [head, rest] = split(text);
  const { data } = parseYaml(head, 'The lock file');
  const edits = changes.flatMap(({ file, path, role, pinned, final, update }) => {
    const places = file.endsWith('.json')
      ? SECTIONS.map((section) => ['importers', posix.dirname(file), section])
      : [['catalogs', path[0] === 'catalogs' ? (path[1] ?? '') : 'default']];
    return places
      .map((place) => [...place, update.name])
      .filter(
        (place) => role !== 'override' && pinned !== final && stringsAt(data, ...place).specifier === pinned,
      )
      .map((place) => [JSON.stringify(place), { path: [...place, 'specifier'], value: final }] as const);
  });
  // Of a name in several sections, pnpm records the one that `changes` has first.
  return setYamlStrings(head, [...new Map(edits.toReversed()).values()]) + rest;
}

/** Whether an override, whose range pnpm repeats in many places, applies to one of the changes. */
export function isOverridden(text: string, changes: readonly SpecChange[]): boolean {
  const overrides = Object.keys(recordAt(parseYaml(split(text)[0], 'The lock file').data, 'overrides'));
  return changes.some(({ update }) => overrides.some((selector) => selector.includes(update.name)));
}

/** pnpm records a tarball's address when a mirror's differs from the registry's. */
export function dropNewAddresses(oldLock: string, text: string): string {
  return text.replace(/(?<=\{integrity: [^\s,]+), tarball: '?([^\s'}]+)'?(?=\})/g, (written, url: string) =>
    isNewAddress(oldLock, url) ? '' : written,
  );
}
