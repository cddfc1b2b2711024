import type { Tool } from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { projectPath } from '../../toolkit/adapter.js';
import { toolFailure, tryTool } from '../../toolkit/tool.js';
import { runUv } from '../shared/python/uv-tool.js';
import type { Workplace } from './edit.js';
import type { Recipe } from './files.js';
import type { FileSource } from './sources.js';

const PIP_COMPILE: Tool = {
  command: 'pip-compile',
  install:
    'Install it in the job before pmbot runs, on the Python that the project uses: "pip install pip-tools".',
};

/** Given another way, or in the way of what is. Addresses travel in variables, as they may hold a password. */
const NOT_PASSED_ON =
  /^--(output-file|(extra-)?index-url|(default-)?index|pip-args|only-binary|no-build|cache-dir|max-rounds|(no-)?color|cert)$/;

/** pip-compile spends a round on each pin that has to make way, and by default gives up after ten. */
const MAX_ROUNDS = '--max-rounds=1000';

const CAUSE =
  /requirement=\w+\('([^']*)'\), parent=(?:None|[^']*'[^' ]*?([^/' ]+?)-(\d[^-/' ]*?)(?:-[^/' ]*\.whl|\.tar\.\w+|\.zip))/g;

/** pip-compile fails with a traceback, whose last line is the error and whose middle holds the causes. */
function withoutTraceback(output: string): string {
  const causes = [...output.matchAll(CAUSE)].map(([, written = '', parent, version = '']) => {
    const requirement = written.replace(/;.*| /g, '');
    return parent ? `${parent}==${version} depends on ${requirement}.` : `you require ${requirement}.`;
  });
  const rest = output
    .replace(/^Traceback \(most recent call last\):\n(?: .*\n)*/gm, '')
    .replace(
      /^(The above exception|During handling of|\s*Discarding |.*RequirementInformation\(|WARNING: --strip-extras).*/gm,
      '',
    )
    .replace(/^pip\._[\w.]+: /gm, 'ERROR: ')
    .replace(/^ERROR: ResolutionImpossible: for help.*/m, '');
  const lines = [...rest.split('\n').filter((line) => line.trim() !== ''), ...causes];
  return [...new Set(lines)].join('\n');
}

/** Runs the header's command with `more` arguments, and builds nothing but what is `buildable`. */
export async function runCompiler(
  { context, buildable }: Workplace,
  file: string,
  recipe: Recipe,
  { named, settings, variables, indexes }: FileSource,
  more: readonly string[],
): Promise<void> {
  const cwd = projectPath(context, recipe.directory);
  const args = [
    ...recipe.options
      .filter(({ name }) => !NOT_PASSED_ON.test(name) && (name !== '--no-index' || indexes.urls.length === 0))
      .map(({ name, value }) => (value === undefined ? name : `${name}=${value}`)),
    `--output-file=${relativePath(cwd, projectPath(context, file))}`,
    ...more,
    ...recipe.sources,
  ];
  const allowEnv = [...settings.allowEnv, ...variables];
  const addresses = (main: string, extra: string): Record<string, string> => ({
    ...(named.main && { [main]: named.main }),
    ...(named.extra.length > 0 && { [extra]: [...named.extra, ...settings.extraIndexes].join(' ') }),
  });
  const builds = ['--only-binary=:all:', ...buildable.map((name) => `--no-binary=${name}`)];
  if (recipe.tool === 'uv') {
    const env = addresses('UV_DEFAULT_INDEX', 'UV_INDEX');
    await runUv(context, ['pip', 'compile', ...args, ...(buildable.length > 0 ? builds : ['--no-build'])], {
      cwd,
      allowEnv,
      env,
    });
    return;
  }
  const pipArgs = recipe.options.filter(({ name }) => name === '--pip-args').map(({ value = '' }) => value);
  const result = await tryTool(
    context,
    PIP_COMPILE,
    [`--pip-args=${[...pipArgs, ...builds].join(' ')}`, '--no-upgrade', MAX_ROUNDS, ...args],
    {
      cwd,
      allowEnv,
      env: { ...addresses('PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL'), PIP_NO_INPUT: '1', PYTHONUTF8: '1' },
    },
  );
  if (result.exitCode !== 0)
    throw toolFailure(PIP_COMPILE, { ...result, output: withoutTraceback(result.output) });
}
