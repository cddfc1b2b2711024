import { type LockMove, UpdateError } from '../../../api/index.js';
import { semverVersioning } from '../../../toolkit/versioning/semver.js';
import type { Fitness } from './fitness.js';
import type { Graph } from './graph.js';
import { acceptsPeer, admits } from './ranges.js';
import type { KnownRelease, Releases } from './releases.js';
import type { LockNode } from './types.js';

/** A peer range that the lock does not meet. Without `host`, nothing provides that peer. */
export interface UnmetPeer {
  dependent: LockNode;
  name: string;
  range: string;
  host?: LockNode;
}

/** Yarn's lock does not say which copy a peer is: it is the one that the nearest package above has. */
function hostsOf(graph: Graph, node: LockNode, name: string, seen = new Set<LockNode>()): LockNode[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const own = graph.edgesFrom(node).find((edge) => edge.name === name);
  if (own ?? graph.lock.resolvesPeers) return own ? [own.to] : [];
  const declaredIn = (directory = '.'): LockNode | undefined =>
    graph.roots.find((edge) => edge.directory === directory && edge.name === name)?.to;
  return graph.edgesTo(node).flatMap(({ from, directory }) => {
    if (from) return from.name === name ? from : hostsOf(graph, from, name, seen);
    return declaredIn(directory) ?? declaredIn() ?? [];
  });
}

function unmetOf(graph: Graph, dependent: LockNode): UnmetPeer[] {
  return Object.entries(dependent.peers ?? {}).flatMap(([name, written]): UnmetPeer[] => {
    const range = graph.project.peerRange(dependent.name, name, written);
    const hosts = [...new Set(hostsOf(graph, dependent, name))];
    const isMissing = (): boolean =>
      graph.isDirect(dependent) &&
      !dependent.optionalPeers?.includes(name) &&
      !graph.project.manifests.some(({ content }) => content.name === name);
    if (hosts.length === 0) return isMissing() ? [{ dependent, name, range }] : [];
    return hosts
      .filter(({ version }) => semverVersioning.isValid(version) && !acceptsPeer(range, version))
      .map((host) => ({ dependent, name, range, host }));
  });
}

/** The peer ranges that the new lock leaves unmet, unless that package's was unmet before. */
export async function findNewlyUnmet(before: Graph, after: Graph, releases: Releases): Promise<UnmetPeer[]> {
  const found: UnmetPeer[] = [];
  for (const unmet of after.nodes.flatMap((node) => unmetOf(after, node))) {
    const { dependent } = unmet;
    const earlier = before.nodes.filter(({ name }) => name === dependent.name);
    for (const node of earlier) {
      if (node.version === dependent.version) node.peers ??= dependent.peers;
      else if (node.isFromRegistry) node.peers ??= (await releases.find(node))?.peers;
    }
    const wasUnmet = earlier
      .flatMap((node) => unmetOf(before, node))
      .some(({ name, host }) => name === unmet.name && !host === !unmet.host);
    if (!wasUnmet) found.push(unmet);
  }
  return found;
}

/** The move of an indirect package that would meet the range: of the one that asks, or else of its peer. */
export async function findWayOut(
  graph: Graph,
  { dependent, name, range, host }: UnmetPeer,
  fitness: Fitness,
): Promise<LockMove | undefined> {
  const moveOf = async (
    node: LockNode,
    fits: (it: KnownRelease) => boolean,
  ): Promise<LockMove | undefined> => {
    if (!node.isFromRegistry || graph.isDirect(node) || fitness.isIgnored(node.name)) return undefined;
    const ranges = await Promise.all(graph.edgesTo(node).map((edge) => fitness.releases.rangeOf(edge)));
    const release = (await fitness.listUsable(node)).find(
      (it) => fits(it) && ranges.every((asked) => asked !== undefined && admits(asked, it.version)),
    );
    return release && { name: node.name, from: node.version, to: release.version };
  };
  return (
    host &&
    ((await moveOf(dependent, ({ peers }) => acceptsPeer(peers[name], host.version))) ??
      (await moveOf(host, ({ version }) => acceptsPeer(range, version))))
  );
}

/** The direct dependency by which a package comes in. */
function directAbove(graph: Graph, node: LockNode): LockNode {
  const above = new Set([node]);
  for (const it of above) {
    if (graph.isDirect(it)) return it;
    for (const { from, kind } of graph.edgesTo(it)) if (from && kind !== 'peer') above.add(from);
  }
  return node;
}

/** Throws for a range that concerns a direct dependency. The rest is not the project's to mend, and gives notes. */
export function reportUnmet(graph: Graph, all: readonly UnmetPeer[]): string[] {
  const describe = ({ dependent, name, range, host }: UnmetPeer): string => {
    const direct = directAbove(graph, dependent);
    const through = direct === dependent ? '' : `, which ${direct.name} brings in,`;
    const has = host ? `not ${host.version}` : 'and the project does not list it';
    return `${dependent.name} ${dependent.version}${through} needs the peer ${name} ${range}, ${has}.`;
  };
  const lines = [...new Set(all.map(describe))];
  const grave = all.find(
    ({ dependent, host }) => host && (graph.isDirect(dependent) || graph.isDirect(host)),
  );
  if (!grave) return lines;
  const { name } = directAbove(graph, grave.dependent);
  const message = `${describe(grave)} Wait for releases that fit each other, or drop ${name}.`;
  throw new UpdateError('unresolvable', message, { log: lines.join('\n') });
}
