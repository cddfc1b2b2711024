import type { PlannedUpdate, Reason, Release } from '../../api/index.js';
import type { ModFile } from '../../toolkit/datasources/go/mod-file.js';
import { compareGoVersions, DEFAULT_GO_VERSION, goVersioning } from '../../toolkit/versioning/go.js';
import type { GoMeta } from './dependencies.js';
import { goObstacle } from './go-line.js';
import { comesFromProxy, type GoProject } from './project.js';

type Subject = Pick<PlannedUpdate<GoMeta>, 'name' | 'files' | 'meta'>;

export interface Inspection extends Pick<Release, 'publishedAt' | 'blocked'> {
  file?: ModFile;
}

/**
 * From 1.21 on, a module's `go` line covers its requirements. An older one can still raise a module that the
 * project lists to a release that needs more. What else it brings in, only tidying tells.
 */
async function findDemanding(
  project: GoProject,
  { files = [] }: Subject,
  file: ModFile,
): Promise<{ by?: string; go?: string }> {
  const line = file.go ?? DEFAULT_GO_VERSION;
  if (compareGoVersions(line, '1.21') >= 0) return { go: line };
  const listed = project.modules
    .filter(({ label }) => files.includes(label))
    .flatMap((module) => module.file.requires.filter((it) => comesFromProxy(project, module, it)));
  const raised = file.requires.filter(({ name, version }) =>
    listed.some(
      (it) =>
        it.name === name &&
        [it.version, version].every((text) => goVersioning.isValid(text)) &&
        goVersioning.compare(version, it.version) > 0,
    ),
  );
  const needs = raised.map(async ({ name, version }) => {
    const required = await (await project.originOf(name)).modFile(name, version).catch(() => undefined);
    return { by: `${name} ${version}`, go: required?.go ?? line };
  });
  return (await Promise.all(needs)).sort((a, b) => compareGoVersions(a.go, b.go)).at(-1) ?? { go: line };
}

export async function inspect(project: GoProject, update: Subject, version: string): Promise<Inspection> {
  const { name, meta } = update;
  const origin = await project.originOf(name);
  const [info, file] = await Promise.all([origin.info(name, version), origin.modFile(name, version)]);
  const refuse = (blocked: Reason): Inspection => ({ publishedAt: info?.Time, blocked });
  if (!file)
    return refuse({ code: 'not-published', message: `The proxy lists ${version}, but does not serve it.` });
  if (file.module !== undefined && file.module !== name) {
    const message = `As of ${version} the module is ${file.module}: change the imports by hand.`;
    return refuse({ code: 'manual', message });
  }
  const { by, go } = await findDemanding(project, update, file);
  const subject = by === undefined ? version : `${version} requires ${by}, which`;
  return { publishedAt: info?.Time, blocked: goObstacle(project, meta.go, subject, go), file };
}
