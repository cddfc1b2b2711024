import { join } from 'node:path';
import type { RepositoryFiles } from '../../api/index.js';
import { Git } from '../../system/git.js';
import { compileGlobs } from '../../system/globs.js';
import { readText } from '../../system/text-file.js';
import type { Host } from '../host.js';

const NOT_OUR_CODE =
  /(^|\/)(node_modules|bower_components|vendor|vendored|third[_-]party|site-packages|\.?venv|\.yarn|\.pmbot_plugins|(__)?(test[_-]?)?fixtures?(__)?|test[_-]?data|__mocks__|__tests__|src\/(test|it))\//i;
// Not `demo` or `e2e`, which are often projects that people maintain.
const SAMPLE_FOLDER =
  /^(.*?\/)??_?((integration[_-]?)?tests?|examples?|samples?|demos|bench(es|marks?)?)(?=\/)/i;

export interface TrackedFiles extends RepositoryFiles {
  /** Also vendored code, test fixtures and what `exclude` covers. */
  all: readonly string[];
  /** The folder of tests or examples that a path is in, unless `exclude` takes the path back with a `!`. */
  sampleFolderOf: (path: string) => string | undefined;
}

/** The checkout's tracked files, without vendored code, test fixtures and what `exclude` covers. */
export async function listRepositoryFiles({ setup, exclude }: Host): Promise<TrackedFiles> {
  const listed = await new Git(setup.machine, setup.serviceDir).ask(['ls-files', '-z']);
  const all = (listed ?? '').split('\0').filter(Boolean);
  const { matches: isExcluded } = await compileGlobs('.', exclude);
  const takenBack = exclude.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));
  const { matches: isTakenBack } = await compileGlobs('.', takenBack);
  return {
    all,
    paths: all.filter((path) => !NOT_OUR_CODE.test(path) && !isExcluded(path)),
    sampleFolderOf(path) {
      const folder = SAMPLE_FOLDER.exec(`${path}/`)?.[0];
      return folder === undefined || isTakenBack(path) ? undefined : folder;
    },
    read(path) {
      try {
        return readText(join(setup.serviceDir, path));
      } catch {
        // Its entry will say what is wrong with it, and the others go on.
        return '';
      }
    },
  };
}
