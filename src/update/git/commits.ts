import type { Git } from '../../system/git.js';
import type { Clock } from '../../system/time.js';

export interface Snapshot {
  commit: string;
  tree: string;
}

export interface Author {
  name: string;
  email: string;
}

/** One project's updates, as a commit's trailer records them. */
export interface StampedUpdates {
  /** The project's id. */
  project: string;
  /** A fingerprint of what applied and judged them. */
  setup: string;
  /** The `versionKey` of each. None for a project that only judged the others' updates. */
  versions: string[];
}

export interface Commit extends Snapshot {
  parents: string[];
  subject: string;
  message: string;
  authoredAt: Date;
  madeAt: Date;
  /** What pmbot's trailer says: the source branch's commit that it was made on, and its tree then. */
  stamp?: { base: string; tree: string };
  /** pmbot made it, and nobody has changed it since. */
  isOwn: boolean;
  /** Its trailer says that the forge's API made it. */
  isSigned: boolean;
  updates: StampedUpdates[];
}

/** The commit that a ref points to. */
export interface Tip extends Commit {
  ref: string;
}

const STAMP = /^Pmbot: base=([\da-f]+) tree=([\da-f]+) id=(\S+)$/m;
const SIGNED = '-signed';
const UPDATES = /^Pmbot-Updates: (\w+) (\w+)([\w ]*)$/gm;
/** Each as `git for-each-ref` and as `git log` call it. */
const FIELDS = [
  ['refname', 'H'],
  ['objectname', 'H'],
  ['tree', 'T'],
  ['parent', 'P'],
  ['authordate:unix', 'at'],
  ['committerdate:unix', 'ct'],
  ['author', 'an %ae %at'],
  ['committer', 'cn %ce %ct'],
  ['contents:body', 'b'],
  ['contents:subject', 's'],
  ['contents', 'B'],
];

function parseCommits(text: string): Tip[] {
  const fields = text.split('\0');
  const commits: Tip[] = [];
  for (let at = 0; at + FIELDS.length <= fields.length; at += FIELDS.length) {
    const [
      ref = '',
      commit = '',
      tree = '',
      parents = '',
      authored,
      made,
      author,
      committer,
      body = '',
      subject = '',
      message = '',
    ] = fields.slice(at, at + FIELDS.length);
    const [, base, stampedTree, id] = STAMP.exec(body) ?? [];
    const isSigned = id?.endsWith(SIGNED) ?? false;
    // The committer of what a forge signs is the forge itself.
    const isFirstCommitter =
      author === committer ||
      (isSigned && /[< ]no-?reply@/.test(committer ?? '')) ||
      (isSigned && authored === made);
    commits.push({
      ref: ref.trim(),
      commit,
      tree,
      subject,
      message: message.trimEnd(),
      parents: parents.split(' ').filter(Boolean),
      authoredAt: new Date(Number(authored) * 1000),
      madeAt: new Date(Number(made) * 1000),
      stamp: base && stampedTree ? { base, tree: stampedTree } : undefined,
      // Amending or rebasing keeps the trailer, but changes the tree or the committer.
      isOwn: stampedTree === tree && isFirstCommitter,
      isSigned,
      updates: [...body.matchAll(UPDATES)].map(([, project = '', setup = '', versions = '']) => ({
        project,
        setup,
        versions: versions.split(' ').filter(Boolean),
      })),
    });
  }
  return commits;
}

/** The tips of the refs under a prefix, which is cut off. */
export async function readTips(git: Git, prefix: string): Promise<Tip[]> {
  const format = FIELDS.map(([field = '']) => `%(${field})%00`).join('');
  const tips = parseCommits(await git.run(['for-each-ref', `--format=${format}`, prefix]));
  return tips.map((tip) => ({ ...tip, ref: tip.ref.slice(prefix.length) }));
}

/** A commit and its ancestors, newest first. */
export async function readLog(git: Git, commit: string, ...flags: string[]): Promise<Commit[]> {
  const format = FIELDS.map(([, field = '']) => `%${field}%x00`).join('');
  return parseCommits(
    await git.run(['log', '--no-show-signature', `--format=${format}`, ...flags, commit, '--']),
  );
}

/** The message for the copy of a commit that the forge is to sign. */
export function asSigned(message: string): string {
  return message.replace(STAMP, (line) => (line.endsWith(SIGNED) ? line : line + SIGNED));
}

function updateTrailers(updates: readonly StampedUpdates[]): string[] {
  return updates.map(({ project, setup, versions }) =>
    ['Pmbot-Updates:', project, setup, ...versions].join(' '),
  );
}

/** Makes pmbot's commits. */
export class Commits {
  private made = 0;

  constructor(
    private readonly git: Git,
    readonly author: Author,
    private readonly runId: string,
    private readonly clock: Clock = Date,
  ) {}

  /** One that later runs will know as pmbot's own. No two are the same, so CI judges each anew. */
  stamped(
    tree: string,
    base: string,
    message: string,
    { parent = base, updates = [] }: { parent?: string; updates?: readonly StampedUpdates[] } = {},
  ): Promise<string> {
    const stamp = `Pmbot: base=${base} tree=${tree} id=${this.runId}-${++this.made}`;
    return this.plain(tree, [message.trim(), '', ...updateTrailers(updates), stamp].join('\n'), parent);
  }

  /** One for the source branch. It lists its updates, so that later runs notice when one is taken back. */
  squashed(tree: string, base: string, message: string, updates: readonly StampedUpdates[]): Promise<string> {
    return this.plain(tree, [message.trim(), '', ...updateTrailers(updates)].join('\n'), base);
  }

  plain(tree: string, message: string, parent?: string): Promise<string> {
    const date = `${Math.floor(this.clock.now() / 1000)} +0000`;
    const env = Object.fromEntries(
      ['AUTHOR', 'COMMITTER'].flatMap((role) => [
        [`GIT_${role}_NAME`, this.author.name] as const,
        [`GIT_${role}_EMAIL`, this.author.email] as const,
        [`GIT_${role}_DATE`, date] as const,
      ]),
    );
    const args = ['commit-tree', '--no-gpg-sign', ...(parent ? ['-p', parent] : []), tree];
    return this.git.run(args, { input: `${message}\n`, env });
  }
}
