import { type LockedPackage, PmbotError } from '../../api/index.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import { parseSpecifier, splitDescriptor } from '../shared/javascript/specifier.js';
import type { Lock } from '../shared/javascript/types.js';

/** Both formats are a list of blocks: the descriptors that resolve to a package, then its indented fields. */
export interface Block {
  /** Such as `a@^1.0.0` in Yarn 1, and `a@npm:^1.0.0` in later versions. */
  descriptors: string[];
  body: string;
  /** Absent unless it comes from a registry. */
  locked?: LockedPackage;
}

export function isBerryLock(text: string): boolean {
  return /^"?__metadata"?:/m.test(text);
}

function fieldOf(body: string, field: string): string | undefined {
  return new RegExp(`^ {2}"?${field}"?:? "?([^"\\r\\n]*)`, 'm').exec(body)?.[1];
}

function lockedOf(descriptors: readonly string[], body: string): LockedPackage | undefined {
  const version = fieldOf(body, 'version') ?? '';
  const resolution = fieldOf(body, 'resolution');
  const [key, spec] = splitDescriptor(resolution?.replace(/::.*/, '') ?? descriptors[0] ?? '');
  // A tag is no range, but comes from a registry all the same.
  const name = parseSpecifier(key, spec.replace(/^[a-z][\w.-]*$/i, '*'))?.package;
  return name !== undefined && key !== '__metadata' && semverVersioning.isValid(version)
    ? { name, version }
    : undefined;
}

export function readBlocks(text: string, label = 'yarn.lock'): Block[] {
  const blocks: Block[] = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const last = blocks.at(-1);
    if (/^\s*(#|$)/.test(line)) continue;
    if (last && /^[\s:]/.test(line)) {
      // YAML writes a very long key as `? key`, with the colon on the next line.
      last.body += `${line.replace(/^:/, ' ')}\n`;
    } else if (/^\? |^\S.*:$/.test(line)) {
      blocks.push({ descriptors: line.replace(/^\? |:$|"/g, '').split(', '), body: '' });
    } else {
      throw new PmbotError(`${label}:${index + 1}: not a line of a Yarn lock file.`, 'bad-manifest', {
        remedy: 'Have Yarn write the file again, and commit it.',
      });
    }
  }
  return blocks.map((block) => ({ ...block, locked: lockedOf(block.descriptors, block.body) }));
}

/** Readable for Yarn, which puts it in order when it next writes the file. */
export function printBlocks(blocks: readonly Block[], berry: boolean): string {
  const printed = blocks
    .filter(({ descriptors }) => descriptors.length > 0)
    .map(({ descriptors, body }) => `"${descriptors.join(berry ? ', ' : '", "')}":\n${body}`);
  return [...(berry ? [] : ['# yarn lockfile v1\n']), ...printed].join('\n');
}

export function descriptorOf(name: string, spec: string, berry: boolean): string {
  return `${name}@${berry && !spec.startsWith('npm:') ? 'npm:' : ''}${spec}`;
}

export function parseLock(text: string, label: string): Lock {
  const berry = isBerryLock(text);
  const blocks = readBlocks(text, label);
  const versions = new Map(
    blocks.flatMap(({ descriptors, locked }) => descriptors.map((key) => [key, locked?.version])),
  );
  const metadata = blocks.find(({ descriptors }) => descriptors[0] === '__metadata');
  return {
    format: fieldOf(metadata?.body ?? '', 'version') ?? '1',
    packages: blocks.flatMap(({ locked }) => locked ?? []),
    versionOf: (_directory, name, specs) =>
      specs.map((spec) => versions.get(descriptorOf(name, spec, berry))).find(Boolean),
  };
}
