import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import type { AdapterContext } from '../api/index.js';
import { Git } from '../system/git.js';
import type { Machine } from '../system/machine.js';
import { Commits } from '../update/git/commits.js';
import { checkOut, initRepository } from '../update/git/borrow.js';

/** A repository with a copy of the project, which stands in for a run's scratch clone. */
export class Sandbox {
  private constructor(
    private readonly machine: Machine,
    private readonly git: Git,
    private readonly start: string,
  ) {}

  static async create(machine: Machine, directory: string): Promise<Sandbox> {
    const git = new Git(machine, machine.makeTempDir());
    cpSync(directory, git.dir, { recursive: true, filter: (path) => basename(path) !== '.git' });
    await initRepository(git, 'sha1');
    await git.run(['add', '--all']);
    const commits = new Commits(git, { name: 'pmbot', email: 'pmbot@localhost' }, 'check');
    const sandbox = new Sandbox(machine, git, await commits.plain(await git.run(['write-tree']), 'Start'));
    await sandbox.reset();
    return sandbox;
  }

  get context(): AdapterContext {
    const { dir } = this.git;
    return {
      workdir: dir,
      rootDir: dir,
      isIgnored: () => false,
      tools: this.machine.tools(dir),
      projectUpdateConfig: { version: '1', packageManagers: [] },
      projectUpdateState: undefined,
      urls: { backend: '', update: '' },
      updateRunData: {
        project: { id: 'check', gitProviderProjectId: 'check', name: 'check' },
        gitProvider: { type: 'LOCAL', url: '', apiUrl: '' },
        uiUpdatePath: '',
      },
    };
  }

  async reset(): Promise<void> {
    await checkOut(this.git, this.start);
    await this.git.run(['clean', '-ffdxq']);
  }

  /** The project's own files that now differ. */
  listModified(): Promise<string[]> {
    return this.git.list(['ls-files', '-z', '--modified']);
  }

  /** Drops every change that a run would not commit. Gives the difference that is left. */
  async keepOnly(isTracked: (path: string) => boolean): Promise<string> {
    const changed = await this.git.list(['ls-files', '-z', '--modified', '--others', '--exclude-standard']);
    const input = changed.flatMap((path) => (isTracked(path) ? `${path}\0` : [])).join('');
    await this.git.run(['update-index', '--add', '--remove', '-z', '--stdin'], { input });
    await this.git.run(['clean', '-ffdxq']);
    return this.git.run(['diff-index', '--cached', this.start]);
  }
}
