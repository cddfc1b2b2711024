import { join } from 'node:path';
import type { TrialCommits } from '../../judges/judge.js';
import type { Git } from '../../system/git.js';
import type { Machine } from '../../system/machine.js';
import { removeTree } from '../../system/temp.js';
import { type Commits, readLog } from '../git/commits.js';
import { changedPaths } from '../git/trees.js';
import { CONTROL_MESSAGE } from '../model/commit-message.js';

const OTHER_MODE: Record<string, string> = { '100644': '100755', '100755': '100644' };

interface Clone {
  machine: Machine;
  git: Git;
  commits: Commits;
}

async function listEntries(
  git: Git,
  commit: string,
  paths: readonly string[],
): Promise<{ mode: string; id: string; path: string }[]> {
  const lines = paths.length > 0 ? await git.list(['ls-tree', '-z', commit, '--', ...paths]) : [];
  return lines.map((line) => {
    const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
    return { mode, id, path };
  });
}

/**
 * The commit's tree with the executable bit of these files flipped. A diff lists them, so filters on paths start
 * their jobs, yet formatters, checksums and `--locked` builds read the same bytes.
 */
async function touchedTree(
  { machine, git }: Clone,
  commit: string,
  files: readonly string[],
): Promise<string> {
  const edits = (await listEntries(git, commit, files)).flatMap(({ mode, id, path }) => {
    const other = OTHER_MODE[mode];
    return other ? `${other} ${id}\t${path}\0` : [];
  });
  if (edits.length === 0) return git.run(['rev-parse', `${commit}^{tree}`]);
  const scratch = machine.makeTempDir();
  const env = { GIT_INDEX_FILE: join(scratch, 'index') };
  try {
    await git.run(['read-tree', commit], { env });
    await git.run(['update-index', '-z', '--index-info'], { env, input: edits.join('') });
    return await git.run(['write-tree', '--missing-ok'], { env });
  } finally {
    removeTree(scratch);
  }
}

/** Makes the commits of controls on this base, and tells what a trial's commit changes. */
export function trialCommits(
  clone: Clone,
  base: string,
  { message = CONTROL_MESSAGE, setsModes = true } = {},
): TrialCommits {
  const { git, commits } = clone;

  /** A shallow clone may lack the base of a trial that an earlier run started. */
  async function baseOf(commit: string): Promise<string> {
    const stamped = (await readLog(git, commit, '--max-count=1'))[0]?.stamp?.base ?? base;
    const isThere =
      stamped === base || (await git.ask(['cat-file', '-e', `${stamped}^{tree}`])) !== undefined;
    return isThere ? stamped : base;
  }

  return {
    changedFiles: async (commit, since) => changedPaths(git, since ?? (await baseOf(commit)), commit),
    control: async (commit, files) =>
      commits.stamped(await touchedTree(clone, commit, setsModes ? files : []), base, message),
    inBase: async (paths) =>
      Object.fromEntries((await listEntries(git, base, paths)).map(({ path, id }) => [path, id])),
  };
}
