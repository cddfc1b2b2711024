import { lockedProject, read } from './javascript.js';

/** The files of an npm project with two updates that pass and one that breaks, and no config. */
export async function npmShop() {
  const { dir, env } = await lockedProject(
    'npm',
    {
      left: ['1.0.0', '1.1.0'],
      right: ['1.0.0', '1.0.1'],
      breaking: {
        '1.0.0': {},
        '1.1.0': {
          files: {
            'index.js': 'console.log("::error::Forged\\n##[group]Forged"); throw new Error("It is gone");',
          },
        },
      },
    },
    {
      'package.json': {
        scripts: { test: 'node -r breaking -e 0' },
        dependencies: { left: '^1.0.0', right: '^1.0.0', breaking: '^1.0.0' },
      },
    },
  );
  return {
    env,
    files: Object.fromEntries(['package.json', 'package-lock.json'].map((name) => [name, read(dir, name)])),
  };
}

export const HEADLINE = '2 updates passed your CI, 1 held back';
