import { posix } from 'node:path';
import { detectProjects } from '../host/config/detect.js';
import { listRepositoryFiles } from '../host/config/files.js';
import type { Host } from '../host/host.js';
import { didYouMean, likelyNames } from '../system/nearest.js';
import { listSome } from '../system/wording.js';

/** Tells each listed entry that could not be read where its project may be. */
export async function suggestDirectories(host: Host): Promise<void> {
  const entries = host.state.packageManagerUpdates;
  const files = await listRepositoryFiles(host);
  // A fault in detection must not take the place of the entry's own error.
  const projects = await detectProjects(host, files).catch(() => []);
  for (const { packageManagerType, directory, error, dependencyUpdates } of entries) {
    if (!error || dependencyUpdates.length > 0) continue;
    const found = projects.flatMap((it) => (it.type === packageManagerType ? it.directory : []));
    const isTaken = (other: string): boolean =>
      entries.some((it) => it.packageManagerType === packageManagerType && it.directory === other);
    const free = found.includes(directory) ? [] : found.filter((other) => !isTaken(other));
    const folders = error.code === 'no-directory' ? files.paths.map((path) => posix.dirname(path)) : [];
    const hint =
      free.length > 0
        ? `pmbot detects ${packageManagerType} in ${listSome(free.map((it) => `"${it}"`))}. If that is the project, set the entry's directory to it.`
        : didYouMean(likelyNames(directory, [...new Set(folders)]).filter((it) => it !== directory));
    if (hint) error.remedy = `${hint} ${error.remedy ?? ''}`.trimEnd();
  }
}
