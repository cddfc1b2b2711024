import { cpSync, lstatSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import pLimit from 'p-limit';
import type { Environment } from '../../api/index.js';
import { Git, gitEnvironment, type GitSetting } from '../../system/git.js';
import type { Machine } from '../../system/machine.js';
import { directoriesUpTo, isInside, relativePath, resolveInside } from '../../system/paths.js';
import { checkOut, initRepository } from './borrow.js';
import type { Checkout } from './checkout.js';
import { Copies } from './copies.js';
import type { Globs } from '../../system/globs.js';
import { fillSubmodules } from './submodules.js';

/** Whatever the machine's settings say, git notices an edit that keeps a file's size and modification time. */
const STRICT_STAT: GitSetting[] = [
  ['core.trustCtime', 'true'],
  ['core.checkStat', 'default'],
];

const isPresent = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** The scratch clone, in which all work happens, and the copies of it in which package code runs. */
export class Workspace {
  /** There is one scratch clone, so whoever changes its files waits here for a turn. */
  readonly oneAtATime = pLimit(1);
  /** Those that could not be fetched, each with git's reason. Only what needs one fails. */
  readonly missingSubmodules = new Map<string, string>();
  private commit: string | undefined;
  private readonly copies: Copies;
  /** Untracked registry settings, from the top of the repository. They are never committed. */
  private readonly settingsFiles = new Set<string>();

  private constructor(
    private readonly machine: Machine,
    private readonly checkout: Checkout,
    readonly git: Git,
    private readonly remote: { url: string; env: Environment },
    private readonly branch: string | undefined,
  ) {
    this.copies = new Copies(machine, checkout, git, branch);
  }

  /** `branch` is the name that tools and commands see. */
  static async create(
    machine: Machine,
    checkout: Checkout,
    remote: Workspace['remote'],
    branch?: string,
  ): Promise<Workspace> {
    const git = new Git(machine, machine.makeTempDir());
    await initRepository(git, checkout.objectFormat, checkout.isPartial ? undefined : checkout.gitDir);
    // Tells a fetch what it need not bring, as a runner's checkout may have no ref at all.
    if (!checkout.isPartial) await git.run(['update-ref', 'refs/checkout', checkout.head]);
    return new Workspace(machine, checkout, git, remote, branch);
  }

  get dir(): string {
    return this.git.dir;
  }

  /** Back to this commit, with nothing else but the settings files. */
  async reset(commit: string): Promise<void> {
    await checkOut(this.git, commit, this.branch);
    if (this.commit !== undefined) await this.git.run(['clean', '-ffdxq']);
    if (this.commit !== commit) {
      const { topDir: treeDir, objectFormat } = this.checkout;
      this.missingSubmodules.clear();
      await fillSubmodules(this.git, {
        treeDir,
        objectFormat,
        fetch: (git, path) => this.fetchSubmodule(git, path),
      });
    }
    this.commit = commit;
    this.copyUntracked(this.settingsFiles, this.dir);
  }

  /** Takes files of these names from the checkout, from `workdir` and each folder above it. */
  adoptSettings(workdir: string, names: readonly string[]): void {
    const paths = directoriesUpTo(this.dir, workdir).flatMap((dir) =>
      names.map((name) => relativePath(this.dir, join(dir, name))),
    );
    for (const path of paths) {
      const isFile = statSync(join(this.checkout.topDir, path), { throwIfNoEntry: false })?.isFile();
      if (isFile && isInside(this.dir, path) && !isPresent(join(this.dir, path)))
        this.settingsFiles.add(path);
    }
    this.copyUntracked(this.settingsFiles, this.dir);
  }

  /** The checkout's untracked files that match, ignored ones too. */
  async findUntracked({ bases, matches }: Globs): Promise<string[]> {
    if (bases.length === 0) return [];
    for (const base of bases) resolveInside(this.checkout.topDir, base);
    return (await this.checkout.git.list(['ls-files', '-z', '--others', '--', ...bases])).filter(matches);
  }

  /** A repository of its own at this commit, so that what runs in it cannot touch the scratch clone's settings. */
  withCopy<Result>(
    commit: string,
    untracked: string[],
    use: (dir: string) => Promise<Result>,
  ): Promise<Result> {
    return this.copies.lend(commit, async (git) => {
      await fillSubmodules(git, { treeDir: this.dir, objectFormat: this.checkout.objectFormat });
      this.copyUntracked([...this.settingsFiles, ...untracked], git.dir);
      return use(git.dir);
    });
  }

  /** The tree of the scratch clone's commit, with its changes to the wanted paths. */
  snapshot(isWanted: (path: string) => boolean): Promise<string> {
    return this.writeTree(isWanted, {});
  }

  /** The same for a copy that started at `tree`. */
  async snapshotCopy(dir: string, tree: string, isWanted: (path: string) => boolean): Promise<string> {
    const index = join(this.machine.makeTempDir(), 'index');
    const env = {
      ...gitEnvironment(this.machine.env, STRICT_STAT),
      GIT_DIR: join(this.dir, '.git'),
      GIT_WORK_TREE: dir,
      GIT_INDEX_FILE: index,
    };
    // With the files' times from before the command, git need not read them all.
    this.copies.writeFirstIndex(dir, index);
    await this.git.run(['read-tree', '--reset', '--no-recurse-submodules', tree], { env, cwd: dir });
    return this.writeTree(isWanted, { env, cwd: dir });
  }

  private async writeTree(
    isWanted: (path: string) => boolean,
    options: { env?: Environment; cwd?: string },
  ): Promise<string> {
    const changes = ['--modified', '--deleted', '--others', '--exclude-standard'];
    const changed = (await this.git.run(['ls-files', '-z', ...changes], options)).split('\0');
    const paths = changed.filter((path) => path !== '' && isWanted(path) && !this.settingsFiles.has(path));
    const input = paths.map((path) => `${path}\0`).join('');
    if (input)
      await this.git.run(['update-index', '--add', '--remove', '-z', '--stdin'], { ...options, input });
    return this.git.run(['write-tree'], options);
  }

  private copyUntracked(paths: Iterable<string>, to: string): void {
    for (const path of paths) {
      if (isPresent(join(to, path))) continue;
      const from = join(this.checkout.topDir, path);
      const isSettings = this.settingsFiles.has(path);
      cpSync(from, resolveInside(to, path), {
        recursive: true,
        dereference: isSettings,
        verbatimSymlinks: !isSettings,
      });
    }
  }

  private async fetchSubmodule(git: Git, path: string): Promise<void> {
    const update = ['submodule', 'update', '--quiet', '--init', '--recursive', '--force', '--', path];
    const env = { ...this.remote.env, GIT_LITERAL_PATHSPECS: undefined };
    // A relative address is relative to origin.
    const origin = isAbsolute(this.remote.url)
      ? (this.checkout.originUrl ?? this.remote.url)
      : this.remote.url;
    await git.run(['config', 'remote.origin.url', origin]);
    const { exitCode, output } = await git.attempt(update, { env });
    if (exitCode === 0) return;
    const cause = this.machine.masker.mask(output.trim().split('\n')[0] ?? '');
    this.missingSubmodules.set(relativePath(this.dir, join(git.dir, path)), cause);
  }
}
