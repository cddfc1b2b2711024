import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const NOT_THE_PROJECTS = /^(\..*|node_modules|vendor|third_party|(__)?fixtures(__)?|testdata)$/;

/** The files in and not too far below a directory, relative to it. Links to folders are not followed. */
export function listFiles(directory: string, depth = 4): string[] {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return entry.name;
    if (depth === 0 || NOT_THE_PROJECTS.test(entry.name)) return [];
    return listFiles(join(directory, entry.name), depth - 1).map((path) => `${entry.name}/${path}`);
  });
}
