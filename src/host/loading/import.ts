import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { createJiti } from 'jiti';
import * as publicApi from '../../api/index.js';
import { codeOf, isRecord, messageOf } from '../../system/errors.js';
import { loadToolkit } from '../../toolkit/load.js';

const PACKAGE_NAME = 'pmbot-action';

function importUrl(url: URL): Promise<unknown> {
  return import(/* webpackIgnore: true */ url.href);
}

async function evaluate(file: string, home: URL): Promise<unknown> {
  const source = readFileSync(file, 'utf8');
  let importsPmbot = source.includes(PACKAGE_NAME);
  // jiti would run such a file twice if it threw.
  if (/\.[cm]js$/.test(file) && !importsPmbot) {
    try {
      return await importUrl(pathToFileURL(file));
    } catch (error) {
      // One of its other files may.
      importsPmbot =
        /MODULE_NOT_FOUND$/.test(codeOf(error) ?? '') && messageOf(error).includes(`'${PACKAGE_NAME}'`);
      if (!importsPmbot) throw error;
    }
  }

  const loader = (await importUrl(new URL('jiti/lib/jiti.mjs', home))) as { createJiti: typeof createJiti };
  const jiti = loader.createJiti(file, {
    // Its cache would be written into the user's checkout.
    fsCache: false,
    interopDefault: true,
    // So that a plugin in a repository where nothing is installed can import from pmbot.
    virtualModules: { [PACKAGE_NAME]: { ...publicApi, loadToolkit } },
  });
  return importsPmbot
    ? jiti.evalModule(source, { filename: file, async: true, forceTranspile: true })
    : jiti.import(file);
}

/** What a CommonJS, ES or TypeScript module exports. */
export async function importPlugin(file: string, home: URL): Promise<unknown> {
  let exported = await evaluate(file, home);
  // Twice, for CommonJS that was compiled from an ES module.
  for (let depth = 0; depth < 2 && isRecord(exported) && exported.default; depth++)
    exported = exported.default;
  return exported;
}
