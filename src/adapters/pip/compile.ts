import { readFileSync, writeFileSync } from 'node:fs';
import type { UpdateResult } from '../../api/index.js';
import { decodeText, encodeText, readText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import type { Indexes } from '../../toolkit/datasources/python/package-index.js';
import { pinnedVersion } from '../../toolkit/datasources/python/requirement.js';
import { applyEdits } from '../../toolkit/files/edits.js';
import { assumedDependenciesNote, changesBeside, lockTargets } from '../shared/python/locking.js';
import { type LockedPin, type Target, targetFor } from '../shared/python/upgrades.js';
import { runCompiler } from './compiler.js';
import type { Workplace } from './edit.js';
import { type PipFile, reach, type Recipe } from './files.js';
import { assertSamePython } from './other-python.js';
import { directNames } from './project.js';
import { parseRequirementsFile, type RequirementLine, type RequirementsFile } from './requirements-file.js';
import { makeStubWheels } from './stub-wheels.js';

export function pinsOf(
  { requirements }: RequirementsFile,
  indexes: Indexes = { urls: [], flat: [] },
): LockedPin[] {
  return requirements.flatMap((line) => {
    const version = pinnedVersion(line);
    return version ? { name: line.name, version, marker: line.marker, indexes } : [];
  });
}

/** The compiler would hold a stub wheel to the hashes of the real thing. */
function withoutHashes({ text }: RequirementsFile, pins: readonly RequirementLine[]): string {
  const bare = pins.map(({ place, end }) => ({
    start: place,
    end,
    text: text.slice(place, end).replace(/[\s\\]+--hash[^]*/, ''),
  }));
  return applyEdits(text, bare);
}

/**
 * The new requirements under the old header and options, which would otherwise show this machine's index,
 * its password and pmbot's own arguments. Pins that had a stub wheel keep their hashes.
 */
function merge(old: RequirementsFile, made: RequirementsFile, kept: readonly RequirementLine[]): string {
  const bodyStart = ({ text, requirements }: RequirementsFile): number =>
    requirements[0]?.place ?? text.length;
  const restored = made.requirements.flatMap((line) => {
    const pin = kept.find(
      (other) => other.name === line.name && pinnedVersion(other) === pinnedVersion(line),
    );
    const [first, oldFirst] = [line.hashes[0], pin?.hashes[0]];
    return first && oldFirst && pin
      ? { start: first.start, end: line.end, text: old.text.slice(oldFirst.start, pin.end) }
      : [];
  });
  const body = applyEdits(made.text, restored).slice(bodyStart(made));
  return (
    old.text.slice(0, bodyStart(old)) + body.replace(/\r?\n/g, old.text.includes('\r\n') ? '\r\n' : '\n')
  );
}

/** The texts that a compilation may read. A path requirement can lead to any file that people write. */
function inputsOf({ context, project }: Workplace, file: PipFile): string[] {
  const reached = reach(project.files, file);
  return [...project.files.values()]
    .filter((other) => other !== file && (!other.recipe || reached.has(other)))
    .map((other) => readText(projectPath(context, other.file)));
}

/** Compiles a file again with the tool that its header names. `bounds` free packages to move within a range. */
export async function compile(
  workplace: Workplace,
  file: PipFile,
  recipe: Recipe,
  targets: readonly Target[],
  bounds: readonly string[],
): Promise<Required<UpdateResult> & { pins: LockedPin[] }> {
  const { context, project, sourceOf, buildable, compiled } = workplace;
  const path = projectPath(context, file.file);
  const source = await sourceOf(file.file);
  const form = decodeText(readFileSync(path));
  const stubs = await makeStubWheels(context, file, recipe, source, buildable);
  const before = pinsOf(file, source.indexes);
  const after = await lockTargets(context, source.index, {
    before,
    targets,
    direct: directNames(project),
    keepsParents: recipe.tool === 'pip-compile',
    elsewhere: [...project.files.values()].flatMap((other) => pinsOf(other, source.indexes)),
    async resolve(upgrades) {
      const more = [
        ...[...upgrades, ...bounds].map((requirement) => `--upgrade-package=${requirement}`),
        ...(stubs ? [`--find-links=${stubs.folder}`] : []),
      ];
      const key = JSON.stringify([file.file, upgrades, bounds, inputsOf(workplace, file)]);
      const known = compiled.get(key);
      let text = known?.text ?? file.text;
      try {
        if (known) return known.pins;
        writeFileSync(path, withoutHashes(file, stubs?.pins ?? []));
        await runCompiler(workplace, file.file, recipe, source, more);
        const made = parseRequirementsFile(readText(path), file.file);
        const pins = pinsOf(made, source.indexes);
        await assertSamePython(workplace, file, recipe, made);
        text = merge(file, made, stubs?.pins ?? []);
        compiled.set(key, { text, pins });
        return pins;
      } finally {
        writeFileSync(path, encodeText(text, form));
      }
    },
  });
  const assumed = before.filter(
    (pin) => !targetFor(pin, targets) && stubs?.pins.some(({ name }) => name === pin.name),
  );
  return {
    pins: after,
    indirectChanges: changesBeside(targets, before, after),
    notes: assumed.length > 0 ? [assumedDependenciesNote(assumed.map(({ name }) => name))] : [],
  };
}
