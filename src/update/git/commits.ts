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

/** The commit that a ref points to. */
export interface Tip extends Snapshot {
  ref: string;
  madeAt: Date;
  /** Present if pmbot made it and nobody has changed it since: the source branch's commit that it sits on. */
  ownBase?: string;
}

const TRAILER = /^Pmbot: base=(\w+) tree=(\w+) id=\S+$/m;
const FIELDS = [
  'refname',
  'objectname',
  'tree',
  'committerdate:unix',
  'author',
  'committer',
  'contents:body',
];

/** The tips of the refs under a prefix, which is cut off. */
export async function readTips(git: Git, prefix: string): Promise<Tip[]> {
  const format = FIELDS.map((field) => `%(${field})%00`).join('');
  const text = await git.run(['for-each-ref', `--format=${format}`, prefix]);
  const fields = text.split('\0');
  const tips: Tip[] = [];
  while (fields.length >= FIELDS.length) {
    const [ref = '', commit = '', tree = '', time, author, committer, body = ''] = fields.splice(
      0,
      FIELDS.length,
    );
    const [, base, stampedTree] = TRAILER.exec(body) ?? [];
    // Amending or rebasing keeps the trailer, but changes the tree or the committer.
    const isOwn = stampedTree === tree && author === committer;
    const madeAt = new Date(Number(time) * 1000);
    tips.push({
      ref: ref.trim().slice(prefix.length),
      commit,
      tree,
      madeAt,
      ownBase: isOwn ? base : undefined,
    });
  }
  return tips;
}

/** Makes pmbot's commits. */
export class Commits {
  private made = 0;

  constructor(
    private readonly git: Git,
    private readonly author: Author,
    private readonly runId: string,
    private readonly clock: Clock = Date,
  ) {}

  /** One that later runs will know as pmbot's own. No two are the same, so CI judges each anew. */
  stamped(tree: string, base: string, message: string, parent = base): Promise<string> {
    const trailer = `Pmbot: base=${base} tree=${tree} id=${this.runId}-${++this.made}`;
    return this.plain(tree, `${message.trim()}\n\n${trailer}`, parent);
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
