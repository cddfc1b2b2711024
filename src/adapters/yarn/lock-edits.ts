import { semverVersioning } from '../../toolkit/versioning/semver.js';
import { isNewAddress } from '../shared/javascript/addresses.js';
import type { SpecChange } from '../shared/javascript/manifest-edits.js';
import { admits } from '../shared/javascript/ranges.js';
import { idOf } from '../shared/javascript/release-age.js';
import { parseSpecifier, splitDescriptor } from '../shared/javascript/specifier.js';
import { type Block, descriptorOf, isBerryLock, printBlocks, readBlocks } from './lock.js';

/** For each descriptor of a young version, the newest other version in the lock file that fits it. */
function awayFromYoung(blocks: readonly Block[], young: ReadonlySet<string>): [string, Block][] {
  const packages = blocks.flatMap((block) => (block.locked ? { ...block.locked, block } : []));
  const old = packages
    .filter((found) => !young.has(idOf(found)))
    .sort((a, b) => semverVersioning.compare(b.version, a.version));
  return packages
    .filter((found) => young.has(idOf(found)))
    .flatMap(({ name, block }) =>
      block.descriptors.flatMap((descriptor): [string, Block][] => {
        const range = parseSpecifier(...splitDescriptor(descriptor))?.range ?? '*';
        const target = old.find((other) => other.name === name && admits(range, other.version));
        return target ? [[descriptor, target.block]] : [];
      }),
    );
}

/**
 * Points the final ranges at what Yarn resolved for the pins, and ranges with a young version at an older one.
 * Yarn's next run keeps these choices and drops what is no longer needed.
 */
export function repoint(text: string, changes: readonly SpecChange[], young: ReadonlySet<string>): string {
  const berry = isBerryLock(text);
  const blocks = readBlocks(text);
  const byDescriptor = new Map(blocks.flatMap((block) => block.descriptors.map((key) => [key, block])));
  const moves = new Map(awayFromYoung(blocks, young));
  for (const { update, pinned, final } of changes) {
    const target = byDescriptor.get(descriptorOf(update.name, pinned, berry));
    if (target?.locked && pinned !== final) moves.set(descriptorOf(update.name, final, berry), target);
  }
  const names = new Set([...moves.keys()].map((descriptor) => splitDescriptor(descriptor)[0]));
  // Yarn's own patches, as for TypeScript, are locked apart and would stay at the old version.
  const isStale = (key: string): boolean =>
    moves.has(key) || (key.includes('builtin<') && names.has(splitDescriptor(key)[0]));
  const kept = blocks.map((block) => ({
    ...block,
    descriptors: block.descriptors.filter((key) => !isStale(key)),
  }));
  const moved = [...moves].map(([descriptor, { body }]) => ({ descriptors: [descriptor], body }));
  return moves.size === 0 ? text : printBlocks([...kept, ...moved], berry);
}

/** Later versions of Yarn record a tarball's address when a mirror's differs from the registry's. */
export function dropNewAddresses(oldLock: string, text: string): string {
  return text.replace(/::__archiveUrl=([^"&\s]+)(?=")/g, (written, url: string) =>
    isNewAddress(oldLock, decodeURIComponent(url)) ? '' : written,
  );
}
