import { readMarker, versionKey } from '../../system/markers.js';
import type { Commit } from '../git/commits.js';
import type { Project } from '../model/project.js';
import { rulesFor } from '../model/rules.js';
import type { Run } from '../model/run.js';
import { type Listed, listedIn } from './requests.js';

/** A version that a project could move to. */
export interface Candidate {
  project: Project;
  name: string;
  version: string;
  key: string;
  /** The config does not let it move that far. */
  isRuledOut: boolean;
}

function candidatesOf(run: Run, project: Project): Candidate[] {
  return project.dependencies.flatMap(({ listed }) => {
    const { name, releases, wanted, current } = listed;
    const whyNot = rulesFor(name, project.settings, run.now);
    const all = releases ?? (wanted && wanted !== current ? [{ version: wanted }] : []);
    return all.map((release) => ({
      project,
      name,
      version: release.version,
      key: versionKey(name, release.version),
      isRuledOut: 'bump' in release && /^(bump-rule|out-of-range)$/.test(whyNot(release)?.code ?? ''),
    }));
  });
}

/** Markers and commits hold only fingerprints of versions. This finds those among them that are still to be had. */
export class Candidates {
  private readonly byKey = new Map<string, Candidate[]>();

  constructor(
    private readonly run: Run,
    readonly projects: readonly Project[],
  ) {
    for (const candidate of projects.flatMap((project) => candidatesOf(run, project)))
      this.byKey.set(candidate.key, [...(this.byKey.get(candidate.key) ?? []), candidate]);
  }

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  inCommit({ updates }: Commit): Candidate[] {
    return updates.flatMap(({ project: id, versions }) =>
      versions.flatMap((key) => this.byKey.get(key) ?? []).filter(({ project }) => project.id === id),
    );
  }

  inMarker(request: { body: string }): Candidate[] {
    const isOf = this.ownerTest(request);
    return listedIn(request).flatMap((item) =>
      (this.byKey.get(item.version) ?? []).filter(({ project }) => isOf(project, item)),
    );
  }

  /** A project keeps its id when its slug changes, and its slug when its directory moves. */
  ownerTest({ body }: { body: string }): (project: Project, item: Listed) => boolean {
    const { scope } = this.run;
    const isThisConfig = readMarker(body)?.config === scope.id;
    const isGone = (id: string): boolean =>
      isThisConfig && scope.entries.every(({ project }) => project !== id);
    return (project, { project: owner }) =>
      !owner || owner.id === project.id || (owner.slug === project.settings.slug && isGone(owner.id));
  }
}
