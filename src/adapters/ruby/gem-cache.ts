import { rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { type AdapterContext, UpdateError } from '../../api/index.js';
import { explain } from '../../system/errors.js';
import { projectPath } from '../../toolkit/adapter.js';
import type { GemFinder } from '../../toolkit/datasources/ruby/registry.js';
import type { LockedGem } from './lock-file.js';
import type { Project } from './project.js';

function archivesOf(gems: readonly LockedGem[]): Map<string, LockedGem> {
  const archives = gems
    .filter(({ section }) => section === 'GEM')
    .flatMap((gem) =>
      gem.platforms.map((platform): [string, LockedGem] => [
        `${gem.name}-${gem.version}${platform === 'ruby' ? '' : `-${platform}`}.gem`,
        gem,
      ]),
    );
  return new Map(archives);
}

async function download(
  context: AdapterContext,
  find: GemFinder,
  file: string,
  gem: LockedGem,
): Promise<Uint8Array> {
  const request = (await find(gem))?.registry.requestFor(`gems/${file}`);
  if (!request) throw new Error('Its source does not list it.');
  if (request.url.startsWith('file:')) return readFile(fileURLToPath(request.url));
  const { status, body } = await context.tools.http(request);
  if (status !== 200) throw new Error(`The registry answered ${status}.`);
  return body;
}

/** Makes a committed cache follow the lock. `bundle cache` would also install, which runs the gems' code. */
export async function refreshCache(
  context: AdapterContext,
  { cache, find }: Project,
  before: readonly LockedGem[],
  after: readonly LockedGem[],
): Promise<void> {
  if (cache === undefined) return;
  const [old, now] = [archivesOf(before), archivesOf(after)];
  for (const [file, gem] of now) {
    if (old.has(file)) continue;
    const archive = await download(context, find, file, gem).catch((error: unknown) => {
      throw new UpdateError('unavailable', `Could not download ${file}: ${explain(error)}`);
    });
    writeFileSync(projectPath(context, cache, file), archive);
  }
  for (const file of old.keys())
    if (!now.has(file)) rmSync(projectPath(context, cache, file), { force: true });
}
