import { posix } from 'node:path';
import { isNewAddress } from '../shared/javascript/addresses.js';
import type { Graph } from '../shared/javascript/graph.js';
import { limitsOn } from '../shared/javascript/limits.js';
import type { SpecChange } from '../shared/javascript/manifest-edits.js';
import { splitDescriptor } from '../shared/javascript/specifier.js';
import { type Block, descriptorOf, isBerryLock, printBlocks, readBlocks } from './lock.js';

function byDescriptorOf(blocks: readonly Block[]): Map<string, Block> {
  return new Map(blocks.flatMap((block) => block.descriptors.map((key) => [key, block])));
}

/**
 * Puts the final ranges in place of the pins, as Yarn would write them. `undefined` where that is more than a
 * change of names, and takes Yarn itself.
 */
export function unpin(text: string, changes: readonly SpecChange[], graph: Graph): string | undefined {
  const berry = isBerryLock(text);
  const blocks = readBlocks(text);
  const byDescriptor = byDescriptorOf(blocks);
  const moved = changes.filter(({ pinned, final }) => pinned !== final);
  if (moved.length === 0) return text;
  if (printBlocks(blocks, text) !== text) return undefined;
  for (const { file, role, update, pinned, final } of moved) {
    const { name } = update;
    const [from, to] = [descriptorOf(name, pinned, berry), descriptorOf(name, final, berry)];
    const block = byDescriptor.get(from);
    const isPlain = role === 'dependency' && file.endsWith('package.json') && !pinned.startsWith('npm:');
    const isShared = graph.nodes
      .filter((node) => node.name === name)
      .flatMap((node) => graph.edgesTo(node))
      .some(({ from: user, directory, spec = '', to: { version } }) =>
        user
          ? descriptorOf(name, spec, berry) === from
          : version === pinned &&
            !moved.some((it) => it.update === update && posix.dirname(it.file) === directory),
      );
    const isPatched = text.includes(`${name}@patch:`);
    if (!block || !isPlain || isShared || isPatched || (byDescriptor.get(to) ?? block) !== block)
      return undefined;
    block.descriptors = [...new Set([...block.descriptors.filter((key) => key !== from), to])];
    if (!berry) continue;
    const own = blocks.find(({ body }) => body.includes(`@workspace:${posix.dirname(file)}"\n`));
    const lineOf = (spec: string): string =>
      `\n    ${name.startsWith('@') ? `"${name}"` : name}: "npm:${spec}"\n`;
    if (!own?.body.includes(lineOf(pinned))) return undefined;
    own.body = own.body.replace(lineOf(pinned), () => lineOf(final));
  }
  return printBlocks(blocks, text);
}

/**
 * Points the final ranges at what Yarn resolved for the pins, and the redirected ranges at their new copies.
 * Yarn's next run keeps these choices and drops what is no longer needed.
 */
export function repoint(text: string, changes: readonly SpecChange[], graph: Graph): string {
  const berry = isBerryLock(text);
  const blocks = readBlocks(text);
  const byDescriptor = byDescriptorOf(blocks);
  const moves = new Map<string, Block>();
  for (const { name, spec, to } of graph.redirected) {
    const target = blocks.find(({ locked }) => locked?.name === to.name && locked.version === to.version);
    if (!target) continue;
    const own = spec === undefined ? undefined : descriptorOf(name, spec, berry);
    if (own !== undefined) moves.set(own, target);
    // A resolution's range is locked too: by Yarn 1 beside the one that it replaces, and later in its place.
    for (const limit of limitsOn(graph, [to]).filter((it) => it.name === name)) {
      const descriptor = descriptorOf(name, limit.spec, berry);
      const block = byDescriptor.get(descriptor);
      if (block && (own === undefined || block === byDescriptor.get(own))) moves.set(descriptor, target);
    }
  }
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
  return moves.size === 0 ? text : printBlocks([...kept, ...moved], text);
}

/** Later versions of Yarn record a tarball's address when a mirror's differs from the registry's. */
export function dropNewAddresses(oldLock: string, text: string): string {
  return text.replace(/::__archiveUrl=([^"&\s]+)(?=")/g, (written, url: string) =>
    isNewAddress(oldLock, decodeURIComponent(url)) ? '' : written,
  );
}
