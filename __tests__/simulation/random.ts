import { createHash } from 'node:crypto';

export type Random = ReturnType<typeof seeded>;

/** The same seed gives the same draws. */
export function seeded(seed: number) {
  let count = 0;
  const next = () => createHash('sha1').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    chance: (probability: number) => next() < probability,
    /** Both ends included. */
    between: (low: number, high: number) => low + Math.floor(next() * (high - low + 1)),
    /** `undefined` from an empty list. */
    pick: <Item>(items: readonly Item[]) => items[Math.floor(next() * items.length)],
    shuffled: <Item>(items: readonly Item[]) =>
      items
        .map((item) => ({ item, place: next() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  };
}
