import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { PmbotError } from '../../api/index.js';
import { Git } from '../../system/git.js';
import type { Machine } from '../../system/machine.js';

/** A repository whose objects another can borrow. */
export interface ObjectStore {
  /** Its `.git` folder. */
  gitDir: string;
  objectFormat: string;
}

/** The user's checkout, which is only ever read. */
export interface Checkout extends ObjectStore {
  git: Git;
  topDir: string;
  /** Where `--workdir` is, below the top: empty, or ending in a slash. */
  prefix: string;
  head: string;
  /** Absent when HEAD is detached. */
  branch?: string;
  /** Without credentials. */
  originUrl?: string;
  isShallow: boolean;
  /** A partial clone lacks objects that it claims to have, so it cannot lend them. */
  isPartial: boolean;
}

export async function readCheckout(machine: Machine, dir: string): Promise<Checkout> {
  const git = new Git(machine, dir);
  const facts = ['--show-toplevel', '--show-prefix', '--git-common-dir', '--show-object-format'];
  const [answer, settings = ''] = await Promise.all([
    git.attempt(['rev-parse', ...facts, 'HEAD', '--symbolic-full-name', 'HEAD']),
    git.ask(['config', '--get-regexp', '^remote\\.(origin\\.url|.*\\.promisor)$']),
  ]);
  const [topDir = '', prefix = '', commonDir = '', objectFormat = '', head = '', ref = ''] =
    answer.stdout.split('\n');
  if (answer.exitCode !== 0) {
    throw new PmbotError(`${dir} is not a git repository with at least one commit.`, 'no-repository', {
      remedy: 'Run pmbot in a checkout, or name one with --workdir. In CI, check the repository out first.',
      exitCode: 2,
    });
  }
  const gitDir = resolve(dir, commonDir);
  return {
    git: new Git(machine, topDir),
    topDir,
    prefix,
    gitDir,
    objectFormat,
    head,
    branch: /^refs\/heads\/(.*)/.exec(ref)?.[1],
    originUrl: /^remote\.origin\.url (.*)/m.exec(settings)?.[1]?.replace(/^(https?:\/\/)[^/]*@/, '$1'),
    isShallow: existsSync(resolve(gitDir, 'shallow')),
    isPartial: /\.promisor true$/m.test(settings),
  };
}

/** Those of these paths that differ from HEAD. */
export async function uncommittedAmong({ git }: Checkout, paths: readonly string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  const args = ['status', '--porcelain', '-z', '--no-renames', '--ignore-submodules', '--', ...paths];
  return ((await git.ask(args)) ?? '').split('\0').flatMap((line) => line.slice(3) || []);
}
