import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { digest } from './digest.js';
import { codeOf } from './errors.js';

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

export function removeTree(path: string): void {
  const remove = (): void => {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    remove();
  } catch {
    // Go's module cache, for one, is read-only.
    process.getBuiltinModule('node:child_process').spawnSync('chmod', ['-R', 'u+rwX', path]);
    remove();
  }
}

/** All of a run's temporary folders, under one that is named after its process. */
export class TempFolders {
  private root: string | undefined;

  make(): string {
    if (this.root === undefined) {
      // Containers may share a temporary folder without sharing process ids.
      const prefix = `pmbot-${digest(hostname(), 6)}-`;
      this.removeAbandoned(prefix);
      this.root = realpathSync(mkdtempSync(join(tmpdir(), `${prefix}${process.pid}-`)));
    }
    return mkdtempSync(join(this.root, 'd'));
  }

  removeAll(): void {
    if (this.root !== undefined && existsSync(this.root)) removeTree(this.root);
  }

  /** What a killed run left behind. */
  private removeAbandoned(prefix: string): void {
    for (const name of readdirSync(tmpdir())) {
      const pid = name.startsWith(prefix) ? parseInt(name.slice(prefix.length)) : NaN;
      if (Number.isNaN(pid) || isRunning(pid)) continue;
      try {
        removeTree(join(tmpdir(), name));
      } catch {
        // Another user's.
      }
    }
  }
}
