import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import config from '../eslint.config.js';
import { ActionsPlugin } from '../src/actions/index.js';
import { AdaptersPlugin } from '../src/adapters/index.js';

const files = (readdirSync('src', { recursive: true }) as string[]).filter((name) => name.endsWith('.ts'));

/** Those of types too. */
function importsOf(file: string) {
  const found = readFileSync(join('src', file), 'utf8').matchAll(/(?:from |import\()'(\..*?)\.js'/g);
  return [...found].map(([, path]) => join(dirname(file), `${path}.ts`));
}

test('no import leads back to where it began, and every file is reached', () => {
  const done = new Set<string>();
  const cycles: string[] = [];
  const visit = (file: string, way: string[]) => {
    if (way.includes(file)) cycles.push([...way.slice(way.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...way, file]);
    done.add(file);
  };
  visit('index.ts', []);
  expect(cycles).toEqual([]);
  expect(files.filter((file) => !done.has(file))).toEqual([]);
});

test.each([
  ['update/plan/x.ts', "import '../../adapters/npm/index.js';", 1],
  ['update/plan/x.ts', "import '../search/index.js';", 1],
  ['update/read/x.ts', "import '../proposal-run.js';", 1],
  ['update/search/x.ts', "import '../plan/index.js';", 0],
  ['system/x.ts', "await import('../host/host.js');", 1],
  ['api/x.ts', "export * from 'node:fs';", 1],
  ['update/x.ts', "import '../system/git.js';", 0],
])('in %s, the lint rule judges %s', async (file, code, faults) => {
  const overrideConfig = [...config, typescript.configs.disableTypeChecked];
  const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintText(code, {
    filePath: `src/${file}`,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(faults).fill('no-restricted-syntax'));
});

test.each([
  ['adapters', AdaptersPlugin],
  ['actions', ActionsPlugin],
])('what is in src/%s is registered under its own name', async (folder, Plugin) => {
  const registered = [];
  new Plugin({ pluginManager: { register: (plugin) => registered.push(plugin) } } as never);
  const present = readdirSync(join('src', folder)).map((name) => name.replace('.ts', ''));
  expect(registered.map(({ name }) => name).sort()).toEqual(
    present.filter((name) => !/^(index|shared)$/.test(name)),
  );
  for (const { name, load } of registered) expect((await load()).default.name).toBe(name);
});
