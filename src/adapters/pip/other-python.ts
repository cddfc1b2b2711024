import { UpdateError } from '../../api/index.js';
import { releaseOf, whileLocking } from '../../toolkit/datasources/python/package-index.js';
import { pinnedVersion, type Requirement } from '../../toolkit/datasources/python/requirement.js';
import { asInterpreter, mayHold } from '../shared/python/runtime.js';
import type { Workplace } from './edit.js';
import { type PipFile, reach, type Recipe } from './files.js';
import { readHeader } from './header.js';
import { declarationsOf } from './project.js';
import { readVia, type RequirementsFile } from './requirements-file.js';

/** Whether a marker may be true on the project's Python, and false on the one in use. */
function tellsApart(marker: string | undefined, python: string, used: string): boolean {
  if (!marker?.includes('python_') || !mayHold(marker, asInterpreter(python))) return false;
  // Another platform may be all that lets an alternative hold.
  return !mayHold(marker, asInterpreter(used)) || /\bor\b/.test(marker);
}

/**
 * pip-compile resolves for the Python that it runs on, and another one drops what only the project's needs.
 * A pin may go if the releases that needed it have stopped asking for it.
 */
export async function assertSamePython(
  { project, sourceOf }: Workplace,
  file: PipFile,
  { tool, python }: Recipe,
  made: RequirementsFile,
): Promise<void> {
  const header = readHeader(file.file, made.text);
  const used = header && 'tool' in header ? header.python : undefined;
  if (tool !== 'pip-compile' || !python || !used || used === python) return;
  const kept = new Set(made.requirements.map(({ name }) => name));
  const lost = file.requirements.filter((line) => pinnedVersion(line) && !kept.has(line.name));
  if (lost.length === 0) return;

  const { index, indexes } = await sourceOf(file.file);
  const via = readVia(file);
  const askedIn = (requirements: readonly Requirement[]): Requirement[] =>
    lost.filter(({ name }) =>
      requirements.some((it) => it.name === name && tellsApart(it.marker, python, used)),
    );
  const byPackages = made.requirements.map(async (user) => {
    const needed = via.size === 0 ? lost : lost.filter((line) => via.get(user.name)?.includes(line));
    const version = pinnedVersion(user);
    if (needed.length === 0 || !version) return needed;
    const releases = await whileLocking(index.releasesOf(user.name, indexes));
    const { everything } = await index.fullMetadataOf(releaseOf(releases, version));
    return everything ? askedIn(everything) : needed;
  });
  const sources = [...reach(project.files, file)].flatMap(([input, { isConstraint }]) =>
    input === file || isConstraint ? [] : declarationsOf(input),
  );
  const missed = [askedIn(sources), ...(await Promise.all(byPackages))].flat();
  if (missed.length === 0) return;
  const names = [...new Set(missed.map(({ name }) => name))].join(', ');
  throw new UpdateError(
    'fatal',
    `${file.file} is compiled for Python ${python}. pip-compile runs on ${used} here and drops ${names}, which ${python} may need.`,
    { remedy: `Install pip-tools on Python ${python} in the job before pmbot runs.` },
  );
}
