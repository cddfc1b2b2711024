import type { Dependency, LockedPackage } from '../../../api/index.js';
import {
  type Indexes,
  type PackageIndex,
  whileLocking,
} from '../../../toolkit/datasources/python/package-index.js';
import { highest, isSameVersion, lowest, matches, publicPart } from '../../../toolkit/versioning/pep440.js';

/** A locked package. One name is there several times when markers divide the environments. */
export interface LockedPin extends LockedPackage {
  marker?: string;
  indexes: Indexes;
}

export interface Target extends Pick<Dependency, 'name' | 'current' | 'wanted'> {
  /** It moves only from this Python on. Older ones keep the current version. */
  since?: string;
  /** Nothing asks for it but other packages, which may stop needing it as they move. */
  isIndirect?: boolean;
}

export interface Upgrade<Pin extends LockedPin> {
  before: readonly Pin[];
  targets: readonly Target[];
  /** Whether no marker can pick out one of these copies of a package. */
  areUnmarked?: (copies: readonly Pin[]) => boolean;
}

export function targetFor(pin: LockedPackage, targets: readonly Target[]): Target | undefined {
  return targets.find(({ name, current }) => name === pin.name && isSameVersion(current, pin.version));
}

/** One requirement for each copy, told apart by its marker. */
function eachExactly(copies: readonly LockedPin[], targets: readonly Target[]): string[] {
  const isDivided = new Set(copies.map(({ version }) => version)).size > 1;
  return copies.flatMap((pin) => {
    const exactly = (version: string, python?: string): string => {
      const markers = [isDivided && pin.marker, python].filter(Boolean).map((it) => `(${String(it)})`);
      return `${pin.name}==${version}${markers.length > 0 ? `; ${markers.join(' and ')}` : ''}`;
    };
    const { wanted = pin.version, since } = targetFor(pin, targets) ?? {};
    if (!since) return exactly(wanted);
    return [
      exactly(pin.version, `python_full_version < '${since}'`),
      exactly(wanted, `python_full_version >= '${since}'`),
    ];
  });
}

/** One requirement for all copies, which admits no release but those that they are to have. */
async function anyOf(
  index: PackageIndex,
  copies: readonly LockedPin[],
  targets: readonly Target[],
): Promise<string[]> {
  const versions = copies.flatMap((pin) => {
    const { wanted = pin.version, since } = targetFor(pin, targets) ?? {};
    return since ? [pin.version, wanted] : wanted;
  });
  const [first] = copies;
  if (!first) return [];
  const span = `>=${publicPart(lowest(versions) ?? '')},<=${publicPart(highest(versions) ?? '')}`;
  const others = (await whileLocking(index.releasesOf(first.name, first.indexes)))
    .map(({ version }) => publicPart(version))
    .filter(
      (version) => matches(version, span) && !versions.some((it) => isSameVersion(publicPart(it), version)),
    );
  return [[first.name + span, ...new Set(others)].join(',!=')];
}

/** Naming a package frees all its versions, so those that must stay are named too. */
export async function upgradesFor<Pin extends LockedPin>(
  index: PackageIndex,
  { before, targets, areUnmarked }: Upgrade<Pin>,
): Promise<string[]> {
  const upgrades: string[] = [];
  for (const name of new Set(before.filter((pin) => targetFor(pin, targets)).map((pin) => pin.name))) {
    const copies = before.filter((pin) => pin.name === name);
    upgrades.push(
      ...(areUnmarked?.(copies) ? await anyOf(index, copies, targets) : eachExactly(copies, targets)),
    );
  }
  return upgrades;
}
