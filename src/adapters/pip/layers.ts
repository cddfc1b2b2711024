import { UpdateError, type UpdateResult } from '../../api/index.js';
import { readText } from '../../system/text-file.js';
import { listSome } from '../../system/wording.js';
import { projectPath } from '../../toolkit/adapter.js';
import { admits, type Requirement, specifierOf } from '../../toolkit/datasources/python/requirement.js';
import { lowest, publicPart } from '../../toolkit/versioning/pep440.js';
import { isRefusal } from '../shared/python/locking.js';
import type { LockedPin, Target } from '../shared/python/upgrades.js';
import { explainConflict, readNeeds } from '../shared/python/refusals.js';
import { compile, pinsOf } from './compile.js';
import type { Workplace } from './edit.js';
import { type PipFile, reach, type Recipe } from './files.js';
import { directNames, type PipProject } from './project.js';

// Compiled files that are installed together must agree on the pins that they share, though each is compiled
// alone. So what one of them shows about a shared pin becomes a bound for all, and they are compiled again.

const MOST_ROUNDS = 12;

interface Layer {
  file: PipFile;
  recipe: Recipe;
  targets: Target[];
  /** What it is made from, itself included. */
  inputs: PipFile[];
  /** The same object for all that are installed together. */
  stack: Stack;
  before: LockedPin[];
  /** Its last compilation, and the texts of the inputs at that time. */
  result?: Awaited<ReturnType<typeof compile>> & { key: string };
}

interface Stack {
  layers: Layer[];
  /** The newest version of a shared pin that every layer has been seen to take. */
  ceilings: Map<string, string>;
  /** Ranges that an upper layer needs of pins below it. */
  needs: Requirement[];
}

function versionIn(pins: readonly LockedPin[], name: string): string | undefined {
  const own = pins.filter((pin) => pin.name === name);
  return own.length === 1 ? own[0]?.version : undefined;
}

function currentPins({ result, before }: Layer): LockedPin[] {
  return result?.pins ?? before;
}

function findLayers({ files }: PipProject, targetsIn: (file: PipFile) => Target[]): Layer[] {
  const layers = [...files.values()].flatMap((file): Layer[] => {
    if (!file.recipe || file.skip) return [];
    const stack: Stack = { layers: [], ceilings: new Map(), needs: [] };
    const inputs = [...reach(files, file).keys()];
    return [{ file, recipe: file.recipe, targets: targetsIn(file), inputs, stack, before: pinsOf(file) }];
  });
  for (const root of files.values()) {
    const reached = reach(files, root);
    const stacks = layers.filter(({ file }) => reached.has(file)).map(({ stack }) => stack);
    for (const layer of layers.filter(({ stack }) => stacks.includes(stack)))
      layer.stack = stacks[0] ?? layer.stack;
  }
  for (const layer of layers) layer.stack.layers.push(layer);
  // A layer that comes to need a target must take it at the version that the others move to.
  for (const { targets, stack } of layers) {
    for (const { name, wanted } of targets) {
      const pins = stack.layers.flatMap(({ before }) => before.filter((pin) => pin.name === name));
      if (new Set(pins.map(({ version }) => version)).size === 1) stack.ceilings.set(name, wanted);
    }
  }
  return layers;
}

function boundsFor(layer: Layer): string[] {
  const { ceilings, needs } = layer.stack;
  const names = new Set([...layer.before, ...currentPins(layer)].map(({ name }) => name));
  return [
    ...[...ceilings]
      .filter(([name]) => names.has(name) && !layer.targets.some((it) => it.name === name))
      .map(([name, version]) => `${name}<=${publicPart(version)}`),
    ...needs.filter(({ name }) => names.has(name)).map(({ name, clauses }) => name + specifierOf(clauses)),
  ];
}

function isWithinBounds(layer: Layer): boolean {
  const { ceilings, needs } = layer.stack;
  return currentPins(layer).every(
    ({ name, version }) =>
      version === (ceilings.get(name) ?? version) &&
      needs.every((need) => need.name !== name || admits(need.clauses, version)),
  );
}

/** Takes note of the shared pins that a layer has moved. False if it, or one before it, disagrees with the rest now. */
function agree(layer: Layer): boolean {
  const { layers, ceilings } = layer.stack;
  const versionsIn = (name: string, pins: LockedPin[][]): Set<string> =>
    new Set(pins.flatMap((own) => versionIn(own, name) ?? []));
  let isAgreed = true;
  for (const { name } of currentPins(layer)) {
    const version = versionIn(currentPins(layer), name);
    const hasMoved = version !== versionIn(layer.before, name);
    if (!version || !(hasMoved || ceilings.has(name)) || layer.targets.some((it) => it.name === name))
      continue;
    const holders = layers.filter((other) => versionIn(currentPins(other), name));
    if (
      holders.length < 2 ||
      versionsIn(
        name,
        layers.map(({ before }) => before),
      ).size > 1
    )
      continue;
    ceilings.set(name, lowest([version, ceilings.get(name) ?? version]) ?? version);
    isAgreed &&=
      version === ceilings.get(name) &&
      versionsIn(name, layers.slice(0, layers.indexOf(layer) + 1).map(currentPins)).size === 1;
  }
  return isAgreed;
}

/** What a refused layer needs of an indirect pin in a layer that it reads. */
function findNeed(layer: Layer, direct: ReadonlySet<string>, log: string): Requirement | undefined {
  const below = layer.stack.layers.filter((other) => other !== layer && layer.inputs.includes(other.file));
  const pins = below
    .flatMap(currentPins)
    .filter((pin) => !direct.has(pin.name) && !layer.targets.some(({ name }) => name === pin.name));
  return readNeeds(log).find(
    ({ by, requirement: { name, clauses } }) =>
      by && pins.some((pin) => pin.name === name && !admits(clauses, pin.version)),
  )?.requirement;
}

/** Compiles, each after those that it reads, the files that have a target, an `edited` source or a pin to follow. */
export async function compileLayers(
  workplace: Workplace,
  targetsIn: (file: PipFile) => Target[],
  edited: ReadonlySet<string> | 'all',
): Promise<Required<UpdateResult>> {
  const { context, project } = workplace;
  const layers = findLayers(project, targetsIn);
  const isStale = (inputs: PipFile[]): boolean =>
    edited === 'all' ||
    inputs.some(
      (input) => edited.has(input.file) || layers.some(({ file, result }) => file === input && result),
    );
  const logs: string[] = [];

  const compileLayer = async (layer: Layer): Promise<boolean> => {
    const { file, recipe, targets, inputs, stack } = layer;
    const bounds = boundsFor(layer);
    if (targets.length === 0 && bounds.length === 0 && !isStale(inputs)) return true;
    const texts = inputs.filter((it) => it !== file).map((it) => readText(projectPath(context, it.file)));
    const key = JSON.stringify(texts);
    try {
      if (layer.result?.key !== key || !isWithinBounds(layer))
        layer.result = { key, ...(await compile(workplace, file, recipe, targets, bounds)) };
      return agree(layer);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      logs.push(error.log ?? '');
      const need = findNeed(layer, directNames(project), error.log ?? '');
      if (!need) throw logs.length > 1 ? disagreement(layers, logs) : error;
      stack.needs.push(need);
      stack.ceilings.delete(need.name);
      layer.result = undefined;
      return false;
    }
  };
  for (let round = 1, next = 0; next < layers.length;) {
    const layer = layers[next];
    if (layer && (await compileLayer(layer))) next++;
    else if (round++ === MOST_ROUNDS) throw disagreement(layers, logs);
    else next = 0;
  }

  const results = layers.flatMap(({ result }) => result ?? []);
  const left = [...project.files.values()].flatMap((file) =>
    edited !== 'all' && file.recipe && file.skip && isStale([...reach(project.files, file).keys()])
      ? `${file.file} was not compiled again. ${file.skip.message}`
      : [],
  );
  return {
    indirectChanges: results.flatMap(({ indirectChanges }) => indirectChanges),
    notes: [...results.flatMap(({ notes }) => notes), ...left],
  };
}

function disagreement(layers: readonly Layer[], logs: readonly string[]): UpdateError {
  const log = logs.join('\n');
  const files = listSome(layers.filter(({ stack }) => stack.layers.length > 1).map(({ file }) => file.file));
  const message = explainConflict(
    log,
    layers.flatMap(({ targets }) => targets),
    layers.flatMap(({ before }) => before),
  );
  return new UpdateError('unresolvable', message ?? `${files} cannot agree on the pins that they share.`, {
    log,
  });
}
