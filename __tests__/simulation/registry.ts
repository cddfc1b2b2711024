// The truth of the world: which releases exist, and which sets of them break a project.

/** Each package's version. */
export type Manifest = Record<string, string>;

export interface Release {
  name: string;
  version: string;
}

/** A project breaks if it has all of `has`, unless it also has that release or a later one. */
interface Breakage {
  has: Release[];
  unless?: Release;
  /** A pipeline never ends on it. The command fails. */
  hangs?: boolean;
}

/** The last would mention someone, if it were written into a body as it is. */
export const PACKAGES = ['left', 'right', 'core', 'util', '@bob/kit'];
export const FIRST_VERSION = '1.0.0';

export const label = ({ name, version }: Release) => `${name}@${version}`;
export const isNewer = (a: string, b: string) => a.localeCompare(b, 'en', { numeric: true }) > 0;

// The blank lines let git merge changes to different packages.
export const formatManifest = (manifest: Manifest) =>
  Object.entries(manifest)
    .map(([name, version]) => `${name} ${version}\n\n`)
    .join('');

export const parseManifest = (text: string): Manifest =>
  Object.fromEntries(text.split('\n').flatMap((line) => (line ? [line.split(' ')] : [])));

export class Registry {
  readonly releases: (Release & { at: number })[] = [];
  readonly breakages: Breakage[] = [];

  of(name: string) {
    return this.releases.filter((release) => release.name === name);
  }

  newest(name: string) {
    return this.of(name).at(-1)?.version ?? FIRST_VERSION;
  }

  publish(name: string, bump: 'major' | 'minor' | 'patch', at: number): Release {
    const [major, minor, patch] = this.newest(name).split('.').map(Number);
    const parts = {
      major: [major + 1, 0, 0],
      minor: [major, minor + 1, 0],
      patch: [major, minor, patch + 1],
    };
    const release = { name, version: parts[bump].join('.') };
    this.releases.push({ ...release, at });
    return release;
  }

  works(manifest: Manifest) {
    return this.breakagesOf(manifest).length === 0;
  }

  /** It breaks nothing, whatever stands beside it. */
  isSpotless(release: Release) {
    return !this.breakages.some(({ has }) => has.some((it) => label(it) === label(release)));
  }

  breakagesOf(manifest: Manifest) {
    return this.breakages.filter(
      ({ has, unless }) =>
        has.every(({ name, version }) => manifest[name] === version) &&
        !(unless && manifest[unless.name] && !isNewer(unless.version, manifest[unless.name])),
    );
  }

  /** `works` as shell code. It sets `fault` and `culprit` if `$deps`, a list of `name@version` between spaces, breaks. */
  asShell() {
    return this.breakages
      .map(({ has, unless }) => {
        const cures = unless ? this.of(unless.name).filter((it) => !isNewer(unless.version, it.version)) : [];
        const tests = [...has.map((it) => `has ${label(it)}`), ...cures.map((it) => `! has ${label(it)}`)];
        return `${tests.join(' && ')} && fault=release && culprit=${label(has[0])}`;
      })
      .join('\n');
  }
}
