import type { Explanation } from './explanations.js';

/** A further trial in a round must tell at least this much, in bits, to be worth its CI run. A fair bet tells 1. */
const LEAST_BITS = 0.4;
/** Half of the narrowest failure is taken if it tells this much. */
const GOOD_BITS = 0.8;
/** Units are ordered by their chance of being a culprit, in steps so wide that the luck of the draw does not show. */
const CHANCE_STEP = 0.1;
/** More open culprits than this are many. */
const MANY = 4;
const PASSES = 3;

export interface PoolRequest {
  explanations: Explanation[];
  /** The units are the numbers below this, safest first. */
  size: number;
  /** The units of each failure, the narrowest first. */
  failed: number[][];
  /** Units that have passed side by side. They ride along, so that the green set takes them in. */
  cleared: number[];
  /** The pools that the round has already. */
  taken: number[][];
  slots: number;
}

/** Up to `slots` pools whose joint outcome tells the explanations apart best. */
export function choosePools({ explanations, size, failed, cleared, taken, slots }: PoolRequest): number[][] {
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
  const among = (units: number[]): ReturnType<typeof bestPool> =>
    bestPool(inOrder([...new Set([...units, ...cleared])]), blaming, groups);

  // Overlapping pools tell the most about a few culprits, but many leave a tangle that the draws cannot follow. So
  // the first pool halves one failure, and with many culprits each pool keeps to units of its own.
  const isCrowded = explanations.reduce((sum, { length }) => sum + length, 0) > MANY * explanations.length;
  const used = new Set<number>();
  const pools: number[][] = [];
  while (pools.length < slots) {
    const failure =
      pools.length === 0 || isCrowded
        ? failed.find((units) => !units.some((unit) => used.has(unit)))
        : undefined;
    const half = failure && among(failure);
    const isHalf = half !== undefined && half.bits >= GOOD_BITS;
    const { pool, bits } = isHalf ? half : among([...blaming.keys()].filter((unit) => !used.has(unit)));
    if (isCrowded)
      for (const unit of [...pool, ...(failure ?? [])]) if (!cleared.includes(unit)) used.add(unit);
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
