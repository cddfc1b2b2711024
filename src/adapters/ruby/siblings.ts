import { existsSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { AdapterContext } from '../../api/index.js';
import { isPmbotError, messageOf } from '../../system/errors.js';
import { isInside } from '../../system/paths.js';
import { readText, readTextIfPresent } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import type { Package } from '../../toolkit/catalogue.js';
import type { BundleFiles } from '../../toolkit/datasources/ruby/bundler.js';
import { codeOf } from '../../toolkit/datasources/ruby/ruby-code.js';
import { rubyVersioning } from '../../toolkit/versioning/ruby.js';
import type { LockedGem } from './lock-file.js';
import { lockTargets, type Session } from './locking.js';
import { type Project, readProject } from './project.js';
import { createRubyCheck } from './runtime.js';

// Other gemfiles that read this project's Gemfile or gemspec and have a lock of their own: `Gemfile.next`, Appraisal's.

const PASSED_OVER = /^(\.git|node_modules|vendor|fixtures|tmp)$/;
const MOST_DEPTH = 3;

/** One that Bundler could not read has the reason in place of a session. */
export type Sibling = BundleFiles & ({ session: Session } | { fault: string });

function findLocks(workdir: string, folder = '.', depth = 0): string[] {
  return readdirSync(join(workdir, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isFile()) return /gemfile.*\.lock$/i.test(path) ? path : [];
    const isEntered = entry.isDirectory() && depth < MOST_DEPTH && !PASSED_OVER.test(entry.name);
    return isEntered ? findLocks(workdir, path, depth + 1) : [];
  });
}

/** The file itself, and those of the project that it names on lines that load code, however deeply. */
function filesReadBy(workdir: string, gemfile: string): Set<string> {
  const reached = new Set([realpathSync(gemfile)]);
  for (const file of reached) {
    const lines = codeOf(readText(file)).match(/^.*(eval|load|read|expand_path).*$/gm) ?? [];
    for (const [, name = ''] of lines.join('\n').matchAll(/["'](?:#\{[^}]*\})?\/?([\w./-]+)["']/g)) {
      // `File.expand_path("../Gemfile", __FILE__)` starts from the file, not from its folder.
      for (const path of [resolve(dirname(file), name), resolve(file, name)])
        if (existsSync(path) && statSync(path).isFile() && isInside(workdir, path))
          reached.add(realpathSync(path));
    }
  }
  return reached;
}

/** Found by their text, so that no gemfile is run that has nothing to do with the project. */
export function findSiblings(context: AdapterContext, project: Project): BundleFiles[] {
  const { workdir, isExcluded } = context;
  const own = [...project.manifests.keys()].map((file) => realpathSync(join(workdir, file)));
  const gemspecFolders = own.filter((path) => path.endsWith('.gemspec')).map((path) => dirname(path));
  return findLocks(workdir)
    .sort()
    .map((lockfile) => ({ gemfile: lockfile.replace(/\.lock$/, ''), lockfile }))
    .filter(({ gemfile, lockfile }) => {
      if (lockfile === project.lockfile || isExcluded?.(gemfile) || isExcluded?.(lockfile)) return false;
      const path = join(workdir, gemfile);
      // A plugin may keep a second lock for the same Gemfile, as `Gemfile_next.lock`.
      if (!existsSync(path)) return /^Gemfile[_.-]/.test(lockfile);
      if (!isInside(workdir, path)) return false;
      const folders = [...readText(`${path}.lock`).matchAll(/^PATH\r?\n {2}remote: (.*?)\r?$/gm)].map(
        ([, remote = '']) => resolve(realpathSync(dirname(path)), remote),
      );
      const read = filesReadBy(workdir, path);
      return folders.some((folder) => gemspecFolders.includes(folder)) || own.some((file) => read.has(file));
    });
}

/** To be called before any edit. */
export async function readSibling(context: AdapterContext, files: BundleFiles): Promise<Sibling> {
  if (!existsSync(projectPath(context, files.gemfile)))
    return { ...files, fault: 'It has no gemfile of its own.' };
  try {
    const project = await readProject(context, files);
    return { ...files, session: { project, checkRuby: createRubyCheck(context, project) } };
  } catch (error) {
    if (!isPmbotError(error)) throw error;
    return { ...files, fault: error.message };
  }
}

/** Whether the sibling is behind on this gem, and has no range of its own that holds it there. */
function follows(main: Project, sibling: Project, { name, version }: Package): boolean {
  const [ours, theirs] = [main, sibling].map(({ lock }) => lock?.gems.find((gem) => gem.name === name));
  if (theirs?.section !== 'GEM' || rubyVersioning.compare(theirs.version, version) >= 0) return false;
  const [shared = [], ranges = []] = [main, sibling].map(({ evaluation }) =>
    evaluation.declarations.flatMap((it) => (it.name === name ? it.requirement.join() : [])),
  );
  // A folder with a `Gemfile` is a project of its own, whose lock need only stay valid.
  if (posix.basename(sibling.gemfile) === 'Gemfile') return false;
  if (ranges.length === 0) return theirs.version === ours?.version;
  return ranges.every((range) => shared.includes(range) || rubyVersioning.admits(range, version));
}

/** Moves a sibling's lock along, or else only makes it agree with the `edited` ranges. The note says what is left. */
export async function updateSibling(
  context: AdapterContext,
  main: Project,
  sibling: Sibling,
  { targets, edited }: { targets: readonly Package[]; edited: readonly string[] },
): Promise<{ gems?: LockedGem[]; note?: string }> {
  const { gemfile, lockfile } = sibling;
  const stale = (reason: string): string =>
    `${lockfile} was not updated, and may need to be by hand. ${reason}`;
  if ('fault' in sibling) return { note: stale(sibling.fault) };
  const { project } = sibling.session;
  const own = targets.filter((target) => follows(main, project, target));
  const isTouched = project.lock?.gems.some(({ name }) => edited.includes(name)) === true;
  const attempts = [...(own.length > 0 ? [own] : []), ...(isTouched ? [[]] : [])];
  let reason: string | undefined;
  for (const attempt of attempts) {
    if (!project.lock) break;
    try {
      const gems = await lockTargets(context, sibling.session, project.lock, attempt, edited);
      return {
        gems,
        note: reason && `${lockfile} agrees with ${gemfile}, but did not take every update. ${reason}`,
      };
    } catch (error) {
      if (!isPmbotError(error)) throw error;
      writeFileSync(projectPath(context, lockfile), project.lock.text);
      reason ??= messageOf(error);
    }
  }
  return { note: reason && stale(reason) };
}

/** Appraisal copies the Gemfile's lines into the gemfiles that it generates. */
export function appraisalNote({ workdir }: AdapterContext): string | undefined {
  if (readTextIfPresent(join(workdir, 'Appraisals')) === undefined) return undefined;
  return 'The Gemfile has changed, and Appraisal generates its gemfiles from it: run `bundle exec appraisal install`, or set that as afterUpdate.';
}
