import type { AdapterContext, Tool } from '../../api/index.js';
import { relativePath } from '../../system/paths.js';
import { projectPath } from '../../toolkit/adapter.js';
import { runTool } from '../../toolkit/tool.js';
import { resolveWithUv } from '../shared/python/uv-tool.js';
import type { Recipe } from './files.js';
import type { FileSource } from './sources.js';

const PIP_COMPILE: Tool = {
  command: 'pip-compile',
  install:
    'Install it in the job before pmbot runs, on the Python that the project uses: "pip install pip-tools".',
};

/** Given another way, or in the way of what is. Addresses travel in variables, as they may hold a password. */
const NOT_PASSED_ON =
  /^--(output-file|(extra-)?index-url|(default-)?index|pip-args|only-binary|no-build|cache-dir|(no-)?color|cert)$/;

/** Runs the header's command with builds from source off, and `more` arguments. */
export async function runCompiler(
  context: AdapterContext,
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
  if (recipe.tool === 'uv') {
    const env = addresses('UV_DEFAULT_INDEX', 'UV_INDEX');
    await resolveWithUv(context, ['pip', 'compile', ...args], { cwd, allowEnv, env });
    return;
  }
  const pipArgs = recipe.options.filter(({ name }) => name === '--pip-args').map(({ value = '' }) => value);
  await runTool(
    context,
    PIP_COMPILE,
    [`--pip-args=${[...pipArgs, '--only-binary=:all:'].join(' ')}`, '--no-upgrade', ...args],
    {
      cwd,
      allowEnv,
      env: { ...addresses('PIP_INDEX_URL', 'PIP_EXTRA_INDEX_URL'), PIP_NO_INPUT: '1', PYTHONUTF8: '1' },
    },
  );
}
