import { type AdapterContext, type Release, UpdateError } from '../../api/index.js';
import { MINUTE } from '../../system/time.js';
import { oncePerKey } from '../shared/lookups.js';

export interface Refs {
  /** For an annotated tag, `object` is the tag itself and `commit` what it points to. */
  tags: Map<string, { object: string; commit: string }>;
  branches: Set<string>;
}

/** The run's forge if it is a GitHub. Elsewhere, `uses:` can only mean the public one. */
export function serverUrlFor(forge: { type: string; url: string }, configured?: string): string {
  return (configured ?? (forge.type === 'GITHUB' ? forge.url : 'https://github.com')).replace(/\/+$/, '');
}

/** Where the actions live. Asked through git, which has no API rate limit to run into. */
export class Server {
  private readonly listed = oncePerKey(async (repository): Promise<Refs> => {
    const listing = await this.git(repository, ['ls-remote', '--tags', '--heads', this.urlOf(repository)]);
    const refs: Refs = { tags: new Map(), branches: new Set() };
    for (const [, id = '', kind, name = ''] of listing.matchAll(/^(\w+)\trefs\/(tags|heads)\/([^^\s]+)/gm)) {
      if (kind === 'heads') refs.branches.add(name);
      else refs.tags.set(name, { object: refs.tags.get(name)?.object ?? id, commit: id });
    }
    return refs;
  });

  constructor(
    private readonly context: AdapterContext,
    private readonly url: string,
  ) {}

  urlOf(repository: string): string {
    return `${this.url}/${repository}`;
  }

  refsOf(repository: string): Promise<Refs> {
    return this.listed(repository);
  }

  /** Fetches a tag without history or contents, for its date and to see that it still has these paths. */
  async inspect(
    repository: string,
    tag: string,
    paths: string[],
  ): Promise<Pick<Release, 'publishedAt' | 'blocked'>> {
    const cwd = this.context.tools.makeTempDir();
    const git = (...args: string[]): Promise<string> => this.git(repository, ['--git-dir=.', ...args], cwd);
    const ref = `refs/tags/${tag}`;
    await git('init', '--quiet', '--bare', '--template=');
    await git('remote', 'add', 'origin', this.urlOf(repository));
    await git('fetch', '--quiet', '--depth=1', '--no-tags', '--filter=blob:none', 'origin', `${ref}:${ref}`);
    const dates = await git('for-each-ref', '--format=%(creatordate:unix) %(*committerdate:unix)', ref);
    const publishedAt = new Date(Math.max(...dates.trim().split(' ').map(Number)) * 1000).toISOString();
    const present = paths.length === 0 ? [] : (await git('ls-tree', '-rtz', '--name-only', ref)).split('\0');
    const missing = paths.find((path) => !present.includes(path));
    const message = `${repository} has no ${missing ?? ''} at ${tag}.`;
    return { publishedAt, blocked: missing === undefined ? undefined : { code: 'removed', message } };
  }

  private async git(repository: string, args: string[], cwd?: string): Promise<string> {
    const { exitCode, stdout, output, timedOut } = await this.context.tools.git(args, {
      ...(cwd && { cwd }),
      timeout: MINUTE,
      env: { GIT_TERMINAL_PROMPT: '0' },
    });
    if (exitCode === 0) return stdout;
    const cause = timedOut ? 'no answer in time' : (output.trim().split('\n')[0] ?? '');
    throw new UpdateError('unavailable', `git could not read the tags of ${repository}: ${cause}`, {
      remedy:
        "Check its name, and that the token may read it. If it is on another server, set the adapter's `serverUrl`.",
      log: output,
    });
  }
}
