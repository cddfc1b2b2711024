import { posix } from 'node:path';

/** The comments and blank lines at the top of a file. */
export function headerOf(text: string): string {
  return /^(?:[ \t]*(?:#.*)?\r?\n)*/.exec(text)?.[0] ?? '';
}

export function wordsOf(command: string): string[] {
  const words = command.match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

/** The arguments of `uv export`, if a file's header says that it was made so. */
export function exportArguments(text: string): string[] | undefined {
  const found = /^#\s+uv export\b(.*)/m.exec(headerOf(text));
  return found ? wordsOf(found[1] ?? '') : undefined;
}

/** Whether a file comes from `uv export`. One without a header is told by its "via" comments and its neighbours. */
export function isExport(file: string, read: (path: string) => string | undefined): boolean {
  const text = read(file) ?? '';
  if (exportArguments(text)) return true;
  if (!file.endsWith('.txt') || /\S/.test(headerOf(text)) || !/#\s+via\b/.test(text)) return false;
  return read(posix.join(file, '../uv.lock')) !== undefined && read(file.replace(/txt$/, 'in')) === undefined;
}
