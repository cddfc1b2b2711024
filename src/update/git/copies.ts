import {
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import type { Git } from '../../system/git.js';
import type { Machine } from '../../system/machine.js';
import { removeTree } from '../../system/temp.js';
import { checkOut, initRepository } from './borrow.js';
import type { Checkout } from './checkout.js';
import { removeChanged, type Stamps, stampTree } from './stamps.js';

/** A copy as it was before any package code ran in it. This stays in memory, out of that code's reach. */
interface Copy {
  dir: string;
  commit: string;
  index: { data: Buffer; writtenAt: Date };
  /** Absent if the copy is not to be used again. */
  stamps?: Stamps;
}

/** Only here can we see what a trial left running. */
const CAN_REUSE = process.platform === 'linux' && existsSync('/proc/self/cwd');

function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    // The process has ended, or is another user's.
    return undefined;
  }
}

/** Whether a process, such as a build tool's daemon, works in this folder or has a file of it open. */
function isInUse(dir: string): boolean {
  const processes = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return processes.some((pid) => {
    const files = unlessUnreadable(() => readdirSync(`/proc/${pid}/fd`)) ?? [];
    return ['cwd', ...files.map((file) => `fd/${file}`)].some((link) =>
      unlessUnreadable(() => `${readlinkSync(`/proc/${pid}/${link}`)}/`.startsWith(`${dir}/`)),
    );
  });
}

/**
 * Copies of the scratch clone. Each has a new path, as tools cache by path, and a new `.git`. From a used copy it
 * takes over the folders with the files that nothing has touched, so that git writes only the rest.
 */
export class Copies {
  private readonly lent = new Map<string, Copy>();
  private readonly used: Copy[] = [];
  private tags: Promise<string> | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly checkout: Checkout,
    private readonly scratch: Git,
    private readonly branch: string | undefined,
  ) {}

  async lend<Result>(commit: string, use: (git: Git) => Promise<Result>): Promise<Result> {
    const used = this.used.pop();
    // Whatever a trial has done to its copy, the next one can have a fresh one.
    const reused = used && (await this.make(commit, used).catch(() => undefined));
    const copy = reused ?? (await this.make(commit));
    this.lent.set(copy.dir, copy);
    try {
      return await use(this.scratch.at(copy.dir));
    } finally {
      this.lent.delete(copy.dir);
      if (copy.stamps) this.used.push(copy);
      else removeTree(copy.dir);
    }
  }

  /** Writes the index that a copy had when it was lent. */
  writeFirstIndex(dir: string, path: string): void {
    const index = this.lent.get(dir)?.index;
    if (!index) return;
    writeFileSync(path, index.data);
    // Git reads the files that are as new as the index, since their times prove nothing.
    utimesSync(path, index.writtenAt, index.writtenAt);
  }

  private async make(commit: string, used?: Copy): Promise<Copy> {
    const git = this.scratch.at(this.machine.makeTempDir());
    const { dir } = git;
    const indexFile = join(dir, '.git/index');
    try {
      const kept = used && (await this.takeOver(used, commit, dir));
      await initRepository(git, this.checkout.objectFormat, join(this.scratch.dir, '.git'));
      // Builds take their version from `git describe`.
      const format = '--format=create %(refname) %(objectname)';
      const tags = await (this.tags ??= this.checkout.git.run(['for-each-ref', format, 'refs/tags']));
      if (tags) await git.attempt(['update-ref', '--stdin'], { input: `${tags}\n` });
      if (kept) writeFileSync(indexFile, used.index.data);
      await checkOut(git, commit, this.branch);
      const index = { data: readFileSync(indexFile), writtenAt: lstatSync(indexFile).mtime };
      // A file name that is not UTF-8, for one, cannot be stamped.
      const stamps = CAN_REUSE ? await stampTree(dir, kept).catch(() => undefined) : undefined;
      return { dir, commit, index, stamps };
    } catch (error) {
      removeTree(dir);
      throw error;
    }
  }

  /** Moves what can be trusted of a used copy, and removes the rest. */
  private async takeOver(used: Copy, commit: string, to: string): Promise<Stamps | undefined> {
    try {
      const changed = await this.scratch.list(['diff-tree', '-r', '-z', '--name-only', used.commit, commit]);
      // Attributes decide how the other files are written.
      if (changed.some((path) => basename(path) === '.gitattributes')) return undefined;
      if (!used.stamps || !lstatSync(used.dir).isDirectory() || isInUse(used.dir)) return undefined;
      // Moving a file would change its stamp, so those at the top are written again.
      const folders = new Map([...used.stamps].filter(([, stamp]) => typeof stamp === 'object'));
      const kept = removeChanged(used.dir, folders);
      for (const name of kept.keys()) renameSync(join(used.dir, name), join(to, name));
      return kept;
    } finally {
      removeTree(used.dir);
    }
  }
}
