import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** Remembers these files, and gives a function that puts them back byte for byte. */
export function remember(paths: readonly string[]): () => void {
  const contents = paths.map((path) => [path, existsSync(path) ? readFileSync(path) : undefined] as const);
  return () => {
    for (const [path, content] of contents) {
      if (content) writeFileSync(path, content);
      else rmSync(path, { force: true });
    }
  };
}
