import { hasPassed, passOf, redOf, type Evidence } from './evidence.js';
import type { Judgement, Observation, SearchUnit } from './types.js';

/** For each culprit. Five trials find the newest that passes among 16 versions of one line. */
const MOST_LINES = 4;
const MOST_TRIALS_IN_LINE = 5;

/** A culprit and its older versions, newest first. */
export interface Ladder {
  culprit: SearchUnit;
  versions: SearchUnit[];
}

/** What is known of one version on top of some green set. */
type Finding = 'pass' | 'fail' | 'unresolvable' | 'untried';
type Find = (version: SearchUnit) => Promise<Finding>;
/** The newest version that passed, and the one to try next. */
interface Descent {
  passed?: SearchUnit;
  next?: SearchUnit;
}

/** The next trials of older versions. Each culprit descends beside the others, and then their results are joined. */
export async function fallbackTrials(
  evidence: Evidence,
  ladders: Ladder[],
  resolves: (set: string[]) => Promise<boolean>,
): Promise<string[][]> {
  const find = async (set: string[]): Promise<Finding> => {
    if (passOf(evidence, set)) return 'pass';
    if (redOf(evidence, set)) return 'fail';
    return (await resolves(set)) ? 'untried' : 'unresolvable';
  };
  const sets = [];
  const found = [];
  for (const ladder of ladders) {
    const { passed, next } = await descend(ladder, ({ id }) => find([...evidence.green, id]));
    if (next) sets.push([...evidence.green, next.id]);
    if (passed)
      found.push({ id: passed.id, versions: ladder.versions.slice(ladder.versions.indexOf(passed)) });
  }
  if (sets.length > 0 || found.length < 2) return sets;

  const joint = [...evidence.green, ...found.map(({ id }) => id)];
  const finding = await find(joint);
  if (finding === 'pass') return [];
  if (finding === 'untried') return [joint];
  // They clash, so each goes on top of those before it.
  const foundation = [...evidence.green];
  for (const { versions } of found) {
    const usable = versions.filter(({ knownBad }) => !knownBad);
    const { passed, next } = await bisect(usable, 0, ({ id }) => find([...foundation, id]));
    if (next) return [[...foundation, next.id]];
    if (passed) foundation.push(passed.id);
  }
  return [];
}

/** A culprit that has passed before may only have lacked another culprit, whose fallback will do as well. */
export function secondChances(evidence: Evidence, ladders: Ladder[]): string[][] {
  const best = bestPass(evidence, ladders)?.set ?? [];
  return ladders
    .filter(({ culprit }) => hasPassed(evidence, culprit.id) && !best.includes(culprit.id))
    .map(({ culprit, versions }) => [
      ...best.filter((id) => versions.every((it) => it.id !== id)),
      culprit.id,
    ])
    .filter(
      (set) => set.length > evidence.green.length + 1 && !passOf(evidence, set) && !redOf(evidence, set),
    );
}

/** Of the trials that passed with the green set and fallbacks, the one with the most of them, and then the newest. */
export function bestPass<Verdict extends Judgement>(
  { green, passes }: Evidence<Verdict>,
  ladders: Ladder[],
): Observation<Verdict> | undefined {
  const ranked = passes.flatMap((pass) => {
    const members = new Set(pass.set);
    const steps = ladders
      .map(({ culprit, versions }) => [culprit, ...versions].findIndex(({ id }) => members.has(id)))
      .filter((step) => step >= 0);
    const isOnGreen = members.size === green.length + steps.length && green.every((id) => members.has(id));
    return isOnGreen ? [{ pass, age: steps.reduce((sum, step) => sum + step, 0) }] : [];
  });
  return ranked.reverse().sort((a, b) => b.pass.set.length - a.pass.set.length || a.age - b.age)[0]?.pass;
}

/** What one version broke, later ones mostly leave broken, and most breaks come with a new major line. */
async function descend({ culprit, versions }: Ladder, find: Find): Promise<Descent> {
  const known = versions.find(({ knownGood }) => knownGood);
  if (known) {
    const finding = await find(known);
    if (finding === 'untried') return { next: known };
    if (finding === 'pass') return { passed: known };
  }
  const ruledOut = versions.findLastIndex((version) => version.knownBad === true || version === known);
  const candidates = versions.slice(ruledOut + 1);
  const inLine = (line?: string): SearchUnit[] => candidates.filter((version) => version.line === line);

  const older = [...new Set(candidates.map(({ line }) => line))].filter((line) => line !== culprit.line);
  // Of very many lines, the oldest is kept: it is the one in use.
  const lines = older.filter((_, index) => index < MOST_LINES - 1 || index === older.length - 1);
  for (const [index, head] of lines
    .slice(0, -1)
    .flatMap((line) => inLine(line).slice(0, 1))
    .entries()) {
    const finding = await find(head);
    if (finding === 'untried') return { next: head };
    if (finding === 'pass') return index === 0 ? climb(head, inLine(culprit.line), find) : { passed: head };
  }
  const last = inLine(lines.length > 0 ? lines.at(-1) : culprit.line);
  const descent = await bisect(last, 0, find);
  const isLineBelow = lines.length === 1 && descent.passed === last[0];
  return descent.passed && isLineBelow ? climb(descent.passed, inLine(culprit.line), find) : descent;
}

/** The line below passes, so the break is in the culprit's own line, most likely at its start. */
async function climb(passed: SearchUnit, line: SearchUnit[], find: Find): Promise<Descent> {
  const descent = await bisect(line, line.length - 1, find);
  return { passed: descent.passed ?? passed, next: descent.next };
}

async function bisect(versions: SearchUnit[], first: number, find: Find): Promise<Descent> {
  let candidates = versions;
  let passed: SearchUnit | undefined;
  for (let index = first, trials = 0; trials < MOST_TRIALS_IN_LINE;) {
    const version = candidates[index];
    if (!version) break;
    const finding = await find(version);
    if (finding === 'untried') return { passed, next: version };
    if (finding !== 'unresolvable') trials++;
    if (finding === 'pass') passed = version;
    candidates = finding === 'pass' ? candidates.slice(0, index) : candidates.slice(index + 1);
    // The last chance of delivering anything goes to the safest version.
    const isLastChance = trials === MOST_TRIALS_IN_LINE - 1 && !passed;
    index = isLastChance ? candidates.length - 1 : Math.floor(candidates.length / 2);
  }
  return { passed };
}
