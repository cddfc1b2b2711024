import type { Explanation } from './explanations.js';

/** A further trial in a round must tell at least this much, in bits, to be worth its CI run. A fair bet tells 1. */
const LEAST_BITS = 0.4;
/** Half of the narrowest failure is taken if it tells this much. */
const GOOD_BITS = 0.8;
/** Units are ordered by their chance of being a culprit, in steps so wide that the luck of the draw does not show. */
const CHANCE_STEP = 0.1;
const PASSES = 3;

export interface PoolRequest {
  explanations: Explanation[];
  /** The units are the numbers below this, safest first. */
  size: number;
  /** The units of the narrowest failure. */
  focus: number[];
  /** The pools that the round has already. */
  taken: number[][];
  slots: number;
}

/** Up to `slots` pools whose joint outcome tells the explanations apart best. */
export function choosePools({ explanations, size, focus, taken, slots }: PoolRequest): number[][] {
  const blaming = Array.from({ length: size }, (): number[] => []);
  for (const [index, culprits] of explanations.entries())
    for (const unit of culprits) blaming[unit]?.push(index);

  // Explanations share a group while they predict the same outcome for every pool of the round.
  let groups = explanations.map(() => 0);
  const split = (pool: number[]): void => {
    const failing = new Set(pool.flatMap((unit) => blaming[unit] ?? []));
    const numbers = new Map<number, number>();
    groups = groups.map((group, index) => {
      const key = 2 * group + (failing.has(index) ? 1 : 0);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key) ?? 0;
    });
  };
  taken.forEach(split);

  const step = (unit: number): number =>
    Math.floor((blaming[unit]?.length ?? 0) / explanations.length / CHANCE_STEP);
  const inOrder = (units: number[]): number[] => units.toSorted((a, b) => step(a) - step(b) || a - b);
  const all = inOrder([...blaming.keys()]);

  const pools: number[][] = [];
  while (pools.length < slots) {
    // Pools that cut across failures leave a tangle when there are more culprits than expected. Halving one does not.
    const half = pools.length === 0 ? bestPool(inOrder(focus), blaming, groups) : undefined;
    const { pool, bits } = half && half.bits >= GOOD_BITS ? half : bestPool(all, blaming, groups);
    if (bits < (taken.length + pools.length === 0 ? 0.01 : LEAST_BITS)) break;
    pools.push(pool);
    if (pools.length < slots) split(pool);
  }
  return pools;
}

/** Goes through the units in order, and moves each in or out while that brings the groups nearer to halves. */
function bestPool(units: number[], blaming: number[][], groups: number[]): { pool: number[]; bits: number } {
  const sizes = new Int32Array(groups.length);
  for (const group of groups) sizes[group] = (sizes[group] ?? 0) + 1;
  const failing = new Int32Array(groups.length);
  const culpritsInPool = new Int32Array(groups.length);
  const { log2 } = Math;
  const nLogN = Float64Array.from({ length: groups.length + 1 }, (_, n) => (n === 0 ? 0 : n * log2(n)));
  /** What is still unknown within a group after the trial. */
  const doubt = (group: number): number =>
    (nLogN[failing[group] ?? 0] ?? 0) + (nLogN[(sizes[group] ?? 0) - (failing[group] ?? 0)] ?? 0);

  const move = (explanations: number[], by: number): number => {
    let gain = 0;
    for (const index of explanations) {
      const before = culpritsInPool[index] ?? 0;
      culpritsInPool[index] = before + by;
      if (before > 0 && before + by > 0) continue;
      const group = groups[index] ?? 0;
      gain += doubt(group);
      failing[group] = (failing[group] ?? 0) + by;
      gain -= doubt(group);
    }
    return gain / groups.length;
  };

  const pool = new Set<number>();
  let bits = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    for (const unit of units) {
      const explanations = blaming[unit] ?? [];
      const by = pool.has(unit) ? -1 : 1;
      const gain = move(explanations, by);
      // A unit that makes no difference stays in, so that a pass clears more.
      if (gain + by * 1e-9 <= 0) move(explanations, -by);
      else {
        bits += gain;
        if (!pool.delete(unit)) pool.add(unit);
      }
    }
  }
  return { pool: [...pool], bits };
}
