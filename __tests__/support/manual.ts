import { readdirSync, readFileSync } from 'node:fs';

const paths = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
export const PAGES = Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'utf8')]));

/** The manual's code blocks of one language that match. */
export function blocksOf(language: string, match = /^/) {
  const fence = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm');
  return Object.entries(PAGES).flatMap(([page, text]) =>
    [...text.matchAll(fence)]
      .filter(([, code]) => match.test(code))
      .map(([, code], index) => ({ name: `${page} #${index + 1}`, code })),
  );
}
