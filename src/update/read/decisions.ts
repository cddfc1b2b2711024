import type { MergeRequest } from '../../api/index.js';
import { readMarker } from '../../system/markers.js';
import type { Snapshot } from '../git/commits.js';
import { headRef } from '../git/remote.js';
import type { Close, Decisions, Refusal } from '../model/decision.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import { isIgnored } from '../model/rules.js';
import type { Run } from '../model/run.js';
import { type Candidate, Candidates } from './candidates.js';
import { listAllRequests, siblingBranches } from './earlier.js';
import { readLandings } from './landings.js';
import { proveAll, type Proven } from './proof.js';
import { listedIn, listRequests } from './requests.js';

/** A close is about the packages that the config has ruled out since, if there are any, and else about all. */
function readClose({ request, offered }: Proven, candidates: Candidates): Close & { versions: Candidate[] } {
  const [listed, isOf] = [listedIn(request), candidates.ownerTest(request)];
  const ignored = candidates.projects.flatMap((project) =>
    project.dependencies
      .map((dependency) => dependency.listed.name)
      .filter((name) => isIgnored(project.settings, name))
      .filter((name) => listed.some((item) => item.hasName(name) && isOf(project, item))),
  );
  const ruledOut = [...new Set([...ignored, ...offered.flatMap((it) => (it.isRuledOut ? it.name : []))])];
  const versions = offered.filter(({ name }) => ruledOut.length === 0 || ruledOut.includes(name));
  const declined = [...new Set(versions.map(({ name, version }) => `${name} ${version}`))];
  return { request, ruledOut, declined, versions };
}

const isDeclined = ({ state, body }: MergeRequest): boolean =>
  state === 'closed' && !readMarker(body)?.retired;

/** Later merge requests overrule earlier ones. A version that was merged and is to be had again was taken back. */
function refusalsIn(proven: readonly Proven[], candidates: Candidates): Map<Candidate, Refusal> {
  const refusals = new Map<Candidate, Refusal>();
  for (const each of proven.toReversed()) {
    const { request, offered } = each;
    if (isDeclined(request))
      for (const it of readClose(each, candidates).versions) refusals.set(it, 'declined');
    else if (request.state === 'merged') for (const it of offered) refusals.set(it, 'reverted');
    else for (const it of offered) refusals.delete(it);
  }
  // An open one may have been reopened after a later one was closed.
  for (const { offered } of proven.filter(({ request }) => request.state === 'open'))
    for (const it of offered) if (refusals.get(it) === 'declined') refusals.delete(it);
  return refusals;
}

/** Another manifest has newly taken an old version of the package, so nothing was taken back. */
function isStillThere({ project, name, version }: Candidate): boolean {
  return project.dependencies.some(({ listed }) => listed.name === name && listed.current === version);
}

/** Reads what people have done with a proposal's merge requests, and with what has landed. */
export async function readDecisions(
  run: Run,
  proposal: Proposal,
  projects: readonly Project[],
  base: Snapshot,
): Promise<Decisions> {
  const { branch } = proposal;
  const candidates = new Candidates(run, projects);
  const hasBranch = run.remote.tip(headRef(branch)) !== undefined;
  const listed = await (candidates.isEmpty
    ? hasBranch && listRequests(run, branch)
    : listAllRequests(run, proposal, projects));
  const proven = await proveAll(run, listed || [], candidates, base);
  const found = refusalsIn(proven, candidates);
  for (const landed of await readLandings(run, branch, candidates, base)) found.set(landed, 'reverted');

  const refusals: Decisions['refusals'] = new Map();
  for (const project of run.retry ? [] : projects) {
    // A job whose token cannot ask the forge goes by what the job that publishes has noted.
    const noted = !listed && run.readOnly ? run.memory.ofProject(project).refusals : undefined;
    const own = [...found].filter(
      ([it, refusal]) => it.project === project && !(refusal === 'reverted' && isStillThere(it)),
    );
    const before = refusals.get(project.id) ?? [];
    refusals.set(
      project.id,
      new Map([
        ...before,
        ...(Object.entries(noted ?? {}) as [string, Refusal][]),
        ...own.map(([{ key }, refusal]) => [key, refusal] as const),
      ]),
    );
  }

  const here = proven.filter(({ request }) => request.headBranch === branch);
  const [newest] = here;
  const isAnswerDue =
    newest && isDeclined(newest.request) && here.every(({ request }) => request.state !== 'open');
  const close = isAnswerDue && !run.retry ? readClose(newest, candidates) : undefined;
  const elsewhere = [branch, ...siblingBranches(run, proposal, projects)];
  const isAboutOurs = ({ request, offered }: Proven): boolean =>
    offered.length > 0 ||
    listedIn(request).some((item) => projects.some(({ id }) => id === item.project?.id));
  const earlier = proven.filter(isAboutOurs).map(({ request }) => request.headBranch);
  return {
    refusals,
    requests: here.map(({ request }) => request),
    close: close && close.declined.length + close.ruledOut.length > 0 ? close : undefined,
    earlierBranches: [...new Set(earlier)].filter((name) => !elsewhere.includes(name)).sort(),
    formerUsers: [
      ...new Set(proven.flatMap(({ request }) => (readMarker(request.body) && request.otherAuthor) ?? [])),
    ],
    isComplete: !!listed && !candidates.isEmpty,
  };
}
