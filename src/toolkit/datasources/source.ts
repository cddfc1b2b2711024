import type { Source } from '../../api/index.js';

const SHORTHAND_HOSTS: Record<string, string> = {
  github: 'github.com',
  gitlab: 'gitlab.com',
  bitbucket: 'bitbucket.org',
};

/** The web address of a repository, from any of the ways in which package metadata writes it. */
export function sourceFrom(address: unknown): Source | undefined {
  if (typeof address !== 'string') return undefined;
  const written = address
    .trim()
    .replace(/^(scm:git:|git\+)/, '')
    .replace(
      /^(github|gitlab|bitbucket):/,
      (_match, name: string) => `https://${SHORTHAND_HOSTS[name] ?? name}/`,
    )
    .replace(/^(?:ssh:\/\/)?git@([^:/]+)(?::\d+\/|[:/])/, 'https://$1/')
    .replace(/^git:\/\//, 'https://');
  if (!/^https?:\/\//.test(written) || !URL.canParse(written)) return undefined;
  const { origin, pathname } = new URL(written);
  const path = pathname
    .replace(/(?<=\/[^/]+\/[^/]+)(\/-)?\/(tree|blob)\/.*$/, '')
    .replace(/(\.git)?\/*$/, '');
  return path === '' ? undefined : { url: origin + path };
}
