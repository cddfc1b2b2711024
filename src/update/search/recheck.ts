import { explain, isUpdateError } from '../../system/errors.js';
import { keyOfStep, type Step } from '../model/change.js';
import type { Offer } from '../model/offer.js';
import type { Project } from '../model/project.js';
import type { Run } from '../model/run.js';
import type { Reading } from '../read/index.js';

function stepsOn({ updates }: Offer, { id, dependencies }: Project): Step[] {
  const keys = new Set(updates.flatMap(({ project, versions }) => (project === id ? versions : [])));
  return (keys.size > 0 ? dependencies : [])
    .flatMap(
      (dependency) => dependency.listed.releases?.map(({ version }) => ({ dependency, version })) ?? [],
    )
    .filter((step) => keys.has(keyOfStep(step)));
}

/** Why today's advisories rule out what the offer brings into this project. */
async function faultIn(run: Run, offer: Offer, project: Project): Promise<string | undefined> {
  const { workspace, commits } = run;
  const { packages } = project;
  if (!packages?.checker || packages.checker.hasFailed) return undefined;
  const steps = stepsOn(offer, project);
  if (steps.length === 0) return undefined;
  const { assertNoWorse } = await import('./locked.js');
  return workspace.oneAtATime(async () => {
    await workspace.reset(await commits.plain(offer.tree, 'Update dependencies'));
    try {
      await assertNoWorse(project, packages, steps);
      return undefined;
    } catch (error) {
      run.interrupted.throwIfAborted();
      if (isUpdateError(error) && error.kind === 'unresolvable') return error.message;
      const message = `The lock on offer could not be read: ${explain(error)}`;
      project.unchecked = { status: 'not-checked', message };
      return undefined;
    }
  });
}

/** An advisory may come out after an offer has passed. The reading without that offer, if one rules it out. */
export async function recheckOffer(run: Run, reading: Reading): Promise<Reading> {
  const { current, proposal, projects, branch, decisions } = reading;
  if (!current || decisions.close) return reading;
  for (const project of projects) {
    const fault = await faultIn(run, current, project);
    if (fault === undefined) continue;
    run.logger.warn(
      `${project.settings.slug}: do not merge what ${proposal.branch} has held so far. ${fault}`,
    );
    for (const record of [
      run.memory.of(proposal.branch),
      ...projects.map((it) => run.memory.ofProject(it)),
    ]) {
      record.observations = record.observations?.filter(({ tree }) => tree !== current.tree);
      if (record.standing?.applied?.tree === current.tree) record.standing = undefined;
    }
    return { ...reading, current: undefined, branch: { ...branch, offer: undefined } };
  }
  return reading;
}
