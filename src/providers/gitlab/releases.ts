import type { ReleaseNote } from '../../api/index.js';
import { pathOnForge } from '../shared/location.js';
import { unlessRefused } from '../shared/requests.js';
import { PAGE, type Resources } from './client.js';

/** The newest page only: notes are a courtesy, and must not use up the token's requests. */
export async function listReleases(
  { releases }: Resources,
  forgeUrl: string,
  sourceUrl: string,
): Promise<ReleaseNote[] | undefined> {
  const project = pathOnForge(forgeUrl, sourceUrl)?.replace(/\/-\/.*/, '');
  if (!project?.includes('/')) return undefined;
  const pages = `${forgeUrl}/${project}/-`;
  const found = await unlessRefused(releases.all(project, { ...PAGE, page: 1 }), 403, 404);
  return (found ?? [])
    .filter((release) => release.upcoming_release !== true)
    .map(({ tag_name: tag, description }) => ({
      tag,
      url: `${pages}/releases/${encodeURIComponent(tag)}`,
      body: description ?? '',
      compareUrl: (earlier) => `${pages}/compare/${encodeURIComponent(earlier)}...${encodeURIComponent(tag)}`,
    }));
}
