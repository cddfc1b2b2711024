import type { AdapterContext, Runtime } from '../../../api/index.js';
import { findRuntimeBlock, raiseNode } from './engines.js';
import { type Graph, idOf } from './graph.js';
import type { KnownRelease, Releases } from './releases.js';
import type { Runtimes } from './runtime.js';
import type { Lock, LockNode } from './types.js';

export interface Knowledge {
  context: AdapterContext;
  releases: Releases;
  runtimes: Runtimes;
  /** The lock at the source branch's commit. */
  before: Lock;
}

/** Which releases the indirect packages of one lock may take. */
export class Fitness {
  readonly releases: Releases;
  readonly isIgnored: (name: string) => boolean;
  private runtimes: Map<string, Runtime> | undefined;

  constructor(
    private readonly known: Knowledge,
    private readonly graph: Graph,
  ) {
    this.releases = known.releases;
    this.isIgnored = (name) => known.context.isIgnored(name);
  }

  /** A package's releases, with `blocked` set. Nothing, and no request, where the lock shows that all is well. */
  async lookUp(node: LockNode): Promise<KnownRelease[]> {
    const mayBeBlocked = node.node === undefined ? this.runtimeOf(node) : this.findBlock(node, node);
    return (this.known.context.releasedBefore ?? mayBeBlocked) ? this.list(node) : [];
  }

  /** Newest first. */
  async listUsable(node: LockNode): Promise<KnownRelease[]> {
    const limit = this.known.context.releasedBefore?.getTime() ?? Infinity;
    return (await this.list(node)).filter(
      ({ blocked, withdrawn, publishedAt }) =>
        !blocked && !withdrawn && !(Date.parse(publishedAt ?? '') > limit),
    );
  }

  /** Whether `target` runs wherever `user` has to. */
  async canServe(user: LockNode, target: LockNode): Promise<boolean> {
    if (!this.runtimeOf(user)) return true;
    return !this.findBlock(user, {
      ...target,
      node: target.node ?? (await this.releases.find(target))?.node,
    });
  }

  private async list(node: LockNode): Promise<KnownRelease[]> {
    const all = await this.releases.list(node.name);
    let runtime = this.runtimeOf(node);
    if (runtime && node.node === undefined && this.known.context.runtime === undefined) {
      // This lock records no engines, so what the package needed before has not been counted yet.
      const locked = this.known.before.packages.filter(({ name }) => name === node.name);
      const needs = locked.map(({ version }) => all.find((it) => it.version === version)?.node);
      runtime = raiseNode(runtime, needs);
    }
    return all.map((it) => ({ ...it, blocked: findRuntimeBlock(runtime, it.version, it.node) }));
  }

  private findBlock(user: LockNode, { version, node }: LockNode): KnownRelease['blocked'] {
    return findRuntimeBlock(this.runtimeOf(user), version, node);
  }

  private runtimeOf(node: LockNode): Runtime | undefined {
    return (this.runtimes ??= this.known.runtimes.within(this.graph)).get(idOf(node));
  }
}
