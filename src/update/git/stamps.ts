import { lstatSync, readdirSync, rmdirSync, type Stats, unlinkSync, utimesSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { removeTree } from '../../system/temp.js';

/** What a folder held when it was checked out. A file's stamp is its change time, which no program can set back. */
export type Stamps = Map<string, number | FolderStamp>;

interface FolderStamp {
  identity: string;
  entries: Stamps;
}

/** The longest step of the clock that Linux stamps files with, in milliseconds. */
const CLOCK_TICK = 10;

/** With the inode, since moving a folder leaves the stamps of its files as they are. */
const identityOf = ({ ino, mode, uid, gid }: Stats): string => `${ino} ${mode} ${uid} ${gid}`;

/** Stamps a working tree, without its `.git`. An outdated stamp among the `known` only costs writing that file again. */
export async function stampTree(top: string, known?: Stamps): Promise<Stamps> {
  await sleep(CLOCK_TICK);
  utimesSync(top, new Date(), new Date());
  const now = lstatSync(top).ctimeMs;

  const stampFolder = (dir: string, old?: Stamps): Stamps => {
    const stamps: Stamps = new Map();
    for (const entry of readdirSync(dir, { withFileTypes: true })) {
      if (entry.name === '.git') continue;
      const path = `${dir}/${entry.name}`;
      const before = old?.get(entry.name);
      if (entry.isDirectory()) {
        const entries = stampFolder(path, typeof before === 'object' ? before.entries : undefined);
        stamps.set(entry.name, { identity: identityOf(lstatSync(path)), entries });
        continue;
      }
      const changedAt = typeof before === 'number' ? before : lstatSync(path).ctimeMs;
      // Where the clock is coarse, an edit could still get this same time.
      if (changedAt < now) stamps.set(entry.name, changedAt);
    }
    return stamps;
  };
  return stampFolder(top, known);
}

/** Removes all that differs from its stamp, and the folders that this empties. Gives the stamps of what is left. */
export function removeChanged(dir: string, stamps: Stamps): Stamps {
  const left: Stamps = new Map();
  for (const name of readdirSync(dir)) {
    const path = `${dir}/${name}`;
    const stats = lstatSync(path);
    const stamp = stamps.get(name);
    if (!stats.isDirectory()) {
      if (stamp === stats.ctimeMs) left.set(name, stamp);
      else unlinkSync(path);
    } else if (typeof stamp === 'object' && stamp.identity === identityOf(stats)) {
      const entries = removeChanged(path, stamp.entries);
      if (entries.size > 0) left.set(name, { ...stamp, entries });
      else rmdirSync(path);
    } else removeTree(path);
  }
  return left;
}
