import type { ReleaseNote } from '../../api/index.js';
import { pathOnForge } from '../shared/location.js';
import { unlessRefused } from '../shared/requests.js';
import { type Octokit, PAGE } from './client.js';

/** The newest page only: notes are a courtesy, and must not use up the token's requests. */
export async function listReleases(
  octokit: Octokit,
  forgeUrl: string,
  sourceUrl: string,
): Promise<ReleaseNote[] | undefined> {
  const [owner, repo] = pathOnForge(forgeUrl, sourceUrl)?.split('/') ?? [];
  if (!owner || !repo) return undefined;
  const reply = await unlessRefused(octokit.rest.repos.listReleases({ owner, repo, ...PAGE }), 404);
  return (reply?.data ?? [])
    .filter((release) => !release.draft)
    .map(({ tag_name: tag, html_url: url, body }) => ({
      tag,
      url,
      body: body ?? '',
      compareUrl: (earlier) =>
        `${forgeUrl}/${owner}/${repo}/compare/${encodeURIComponent(earlier)}...${encodeURIComponent(tag)}`,
    }));
}
