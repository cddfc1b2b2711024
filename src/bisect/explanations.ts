import type { Evidence } from './evidence.js';
import { oddsOf, sharesOf } from './odds.js';

/** A guess at which of the open units are culprits, as their places in `Evidence.open`, in rising order. */
export type Explanation = number[];

/** A failure that no suspect accounts for. */
interface Clue {
  members: number[];
  /** The same, for looking up. */
  has: boolean[];
  /** The chance that it happens with no culprit among them. */
  noise: number;
}

/** Set low, since the repeats catch flakes, and a search that doubts every failure is slow. */
const NOISE = { fail: 0.002, inconclusive: 0.02, pass: 0 };
/** The fewest culprits to expect. Each doubling of that number is taken to be this much less likely. */
const LEAST_RATE = 0.5;
const DOUBLING = 0.45;

/**
 * Draws explanations of the failures, each about as often as it is likely. This is importance sampling: a draw is
 * made to fit every failure, and weighted by the chance that it would have done so by itself. `failed` has the open
 * units of each failure, the narrowest first.
 */
export function drawExplanations(
  evidence: Evidence,
  count: number,
): { explanations: Explanation[]; failed: number[][] } {
  const random = seeded(evidence.passes.length + evidence.reds.length);
  const odds = oddsOf(evidence);
  const clues = cluesIn(evidence, odds);
  const rates = ratesOf(evidence).map(({ rate, weight }) => ({
    chances: odds.map((value) => (rate * value) / (1 + rate * value)),
    weight,
  }));
  const draws = resample(rates, count).map(({ chances }) => draw(chances, clues, random));
  return {
    explanations: resample(draws, count).map(({ culprits }) => culprits),
    failed: clues.map(({ members }) => members),
  };
}

/** The explanation that was drawn most often, and the chance that all the other open units pass. */
export function leading(explanations: Explanation[]): { culprits: Explanation; chance: number } {
  const counts = new Map<string, number>();
  let best = { culprits: [] as Explanation, count: 0 };
  for (const culprits of explanations) {
    const key = culprits.join();
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > best.count) best = { culprits, count };
  }
  const covered = explanations.filter((other) => other.every((unit) => best.culprits.includes(unit)));
  return { culprits: best.culprits, chance: covered.length / explanations.length };
}

/** The narrowest first, which keeps the weights of the draws even. */
function cluesIn({ open, failures, staleFailures, suspects }: Evidence, odds: number[]): Clue[] {
  const places = new Map(open.map(({ id }, place) => [id, place]));
  const width = ({ members }: Clue): number => members.reduce((sum, unit) => sum + (odds[unit] ?? 0), 0);
  return [...failures, ...staleFailures]
    .filter(({ rest }) => !rest.some((id) => suspects.has(id)))
    .map(({ rest, observation }) => {
      const members = rest.flatMap((id) => places.get(id) ?? []);
      const has = open.map(() => false);
      for (const unit of members) has[unit] = true;
      return { members, has, noise: NOISE[observation.outcome] };
    })
    .sort((a, b) => width(a) - width(b));
}

/** How many culprits to expect among all units, each number weighted by how well it fits those that are settled. */
function ratesOf({ units, cleared, suspects }: Evidence): { rate: number; weight: number }[] {
  const shares = sharesOf(units);
  const rates = [];
  for (let rate = LEAST_RATE, prior = 1; rate <= 4 * units.length; rate *= 2, prior *= DOUBLING) {
    let fit = Math.log(prior);
    for (const [id, share] of shares) {
      if (suspects.has(id)) fit += Math.log((rate * share) / (1 + rate * share));
      else if (cleared.has(id)) fit -= Math.log(1 + rate * share);
    }
    rates.push({ rate, fit });
  }
  const best = Math.max(...rates.map(({ fit }) => fit));
  return rates.map(({ rate, fit }) => ({ rate, weight: Math.exp(fit - best) }));
}

function draw(
  prior: number[],
  clues: Clue[],
  random: () => number,
): { culprits: Explanation; weight: number } {
  // A unit's chance drops to 0 once it is decided.
  const chances = prior.slice();
  const culprits: Explanation = [];
  const allGood = (members: number[]): number => {
    let chance = 1;
    for (const unit of members) chance *= 1 - (chances[unit] ?? 0);
    return chance;
  };
  let weight = 1;
  for (const { members, has, noise } of clues) {
    if (culprits.some((unit) => has[unit])) continue;
    const failChance = 1 - (1 - noise) * allGood(members);
    weight *= failChance;
    // Walk to the first culprit. Reaching the end means that the failure was a flake.
    const goal = 1 - random() * failChance;
    let goodSoFar = 1;
    for (const unit of members) {
      goodSoFar *= 1 - (chances[unit] ?? 0);
      chances[unit] = 0;
      if (goodSoFar >= goal) continue;
      culprits.push(unit);
      break;
    }
  }
  let goal = random();
  for (let unit = 0; unit < chances.length; unit++) {
    goal /= 1 - (chances[unit] ?? 0);
    if (goal <= 1) continue;
    culprits.push(unit);
    goal = random();
  }
  return { culprits: culprits.sort((a, b) => a - b), weight };
}

/** `count` of the items, each repeated in proportion to its weight. */
function resample<Item extends { weight: number }>(items: Item[], count: number): Item[] {
  const step = items.reduce((sum, { weight }) => sum + weight, 0) / count;
  if (!(step > 0)) return items;
  const picked = [];
  let reach = step / 2;
  for (const item of items) {
    for (reach += item.weight; reach >= step; reach -= step) picked.push(item);
  }
  return picked;
}

/** Numbers in [0, 1) from a seed, so that the same observations always lead to the same trials. */
function seeded(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1 + (((seed + 1) * 1_234_567_891) % (modulus - 1));
  return () => (state = (state * 48_271) % modulus) / modulus;
}
