// The package's exports. Importing them starts nothing, and loads nothing heavy.
export * from './api/index.js';

interface Installation {
  version: string;
  home: URL;
}

/** @internal For `cli.js`. */
export async function runCli(installation: Installation): Promise<void> {
  const { main } = await import('./entry/main.js');
  await main({ ...installation, args: process.argv.slice(2), env: { ...process.env } });
}

/** @internal For `action.js`. */
export async function runAction(installation: Installation): Promise<void> {
  await (await import('./entry/action.js')).runAsAction(installation);
}
