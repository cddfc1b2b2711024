import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AdapterContext } from '../../api/index.js';
import {
  type PythonRelease,
  releaseOf,
  whileLocking,
} from '../../toolkit/datasources/python/package-index.js';
import { pinnedVersion } from '../../toolkit/datasources/python/requirement.js';
import { runTool } from '../../toolkit/tool.js';
import type { PipFile, Recipe } from './files.js';
import { readVia, type RequirementLine } from './requirements-file.js';
import type { FileSource } from './sources.js';

// A compiler that may not build cannot keep a pin that has no wheel. It is given an empty wheel in its
// place, which lists the dependencies that the compiled file's "via" comments show.

const PYTHON = { command: 'python3', install: 'Install Python in the job before pmbot runs.' };
const PLATFORM_WORDS: Partial<Record<string, string>> = { darwin: 'macos', win32: 'win' };
const ZIP_EACH =
  'import os, shutil\nfor name in os.listdir(): os.rename(shutil.make_archive(name, "zip", name), name + "-py3-none-any.whl")';

function lacksWheel(release: PythonRelease | undefined, { options }: Recipe): boolean {
  const given = options.find(({ name }) => name === '--python-platform')?.value;
  const target = given
    ? /linux|win(?=dows)|macos/.exec(given.replace('darwin', 'macos'))?.[0]
    : (PLATFORM_WORDS[process.platform] ?? process.platform);
  const platform = options.some(({ name }) => name === '--universal') ? '' : (target ?? '');
  const suitable = new RegExp(`-(any|[^-]*${platform}[^-]*)\\.whl$`);
  return (
    release !== undefined &&
    release.files.length > 0 &&
    !release.files.some(({ filename }) => suitable.test(filename))
  );
}

function metadataOf(file: PipFile, pin: RequirementLine): string {
  const needed = readVia(file).get(pin.name) ?? [];
  const lines = needed.map(({ name, marker }) => `Requires-Dist: ${name}${marker ? `; ${marker}` : ''}\n`);
  return `Metadata-Version: 2.1\nName: ${pin.name}\nVersion: ${pinnedVersion(pin) ?? ''}\n${lines.join('')}`;
}

/** A folder of such wheels, if the file needs any. */
export async function makeStubWheels(
  context: AdapterContext,
  file: PipFile,
  recipe: Recipe,
  { index, indexes }: FileSource,
  buildable: readonly string[],
): Promise<{ folder: string; pins: RequirementLine[] } | undefined> {
  if (!/#\s+via\b/.test(file.text) || recipe.options.some(({ name }) => name === '--emit-index-annotation'))
    return undefined;
  const lookUps = file.requirements.map(async (line) => {
    const version = !buildable.includes(line.name) && pinnedVersion(line);
    return version && lacksWheel(releaseOf(await index.releasesOf(line.name, indexes), version), recipe)
      ? [line]
      : [];
  });
  const pins = (await whileLocking(Promise.all(lookUps))).flat();
  if (pins.length === 0) return undefined;

  const folder = context.tools.makeTempDir();
  for (const pin of pins) {
    const stem = `${pin.name.replaceAll('-', '_')}-${pinnedVersion(pin) ?? ''}`;
    const info = join(folder, stem, `${stem}.dist-info`);
    mkdirSync(info, { recursive: true });
    writeFileSync(join(info, 'METADATA'), metadataOf(file, pin));
    writeFileSync(
      join(info, 'RECORD'),
      ['METADATA', 'WHEEL', 'RECORD'].map((name) => `${stem}.dist-info/${name},,\n`).join(''),
    );
    writeFileSync(join(info, 'WHEEL'), 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n');
  }
  await runTool(context, PYTHON, ['-I', '-c', ZIP_EACH], { cwd: folder });
  return { folder, pins };
}
