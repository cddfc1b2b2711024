import type { Check, CiHistory, Pipelines } from '../../api/index.js';
import type { CiSettings } from '../../api/settings.js';
import { assess, familyOf, hasResult, isIgnored, namesOf } from '../../judges/pipeline/assess.js';
import { needsRequest } from '../../judges/pipeline/expected.js';
import { kindOf } from '../../judges/pipeline/kinds.js';
import { Learnt, sortedSet, type Step } from '../../judges/pipeline/learnt.js';
import { unsupported } from '../../judges/pipeline/requests.js';
import { codeOf } from '../../system/errors.js';
import { listSome } from '../../system/wording.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import { hasPipeline } from '../search/by-pipeline.js';
import { about, askForge, type Line, lineFor, ok, problem, unknown, warning } from './findings.js';
import { fileReader, mayUsePipeline, type Projects, projectsIn, type Subject } from './subject.js';

const MOST_NAMES = 8;
const NO_HISTORY: CiHistory = { required: [], requests: [], commits: [] };
const LET_CI_RUN =
  "CI must run for pushes to pmbot's branches, or for its drafts. Otherwise set ci.command to test inside this job.";

const namesIn = (checks: readonly Check[]): string[] => sortedSet(checks.map(({ name }) => familyOf(name)));

/** For a project that no pipeline judges. */
function describeJudge({ judge: { verification, error, skip, note } }: Project): Line {
  if (skip) return warning(`It is skipped. ${skip.message}`);
  if (!verification) return lineFor(error, 'problem');
  const { command, hasTests } = verification;
  if (command === undefined)
    return warning(
      'ci.enabled is false, so updates are delivered unverified.',
      'Set ci.command to test them.',
    );
  const message = `"${command}" judges each trial, inside pmbot's job.`;
  return hasTests === false
    ? warning(`${message} It runs no tests.`, 'Set ci.command to one that does.')
    : ok(
        message,
        note &&
          'To have the pipeline judge, name its workflows in ci.workflows, or use a token whose pushes start CI.',
      );
}

async function checkDispatch(
  subject: Subject,
  pipelines: Pipelines,
  { workflows }: CiSettings,
): Promise<Line[]> {
  if (!pipelines.dispatch) return [lineFor(unsupported('dispatch'), 'problem')];
  try {
    await pipelines.checkDispatch?.(workflows, fileReader(subject));
  } catch (error) {
    if (!/^(no-ci|forge-refused)$/.test(codeOf(error) ?? '')) throw error;
    return [lineFor(error, 'problem')];
  }
  const what = workflows.length > 0 ? `, with ${workflows.join(', ')}` : '';
  return [
    ok(`The pipeline judges${what}. pmbot starts it through the API.`),
    unknown('Only trying would show whether the token may start it.', pipelines.dispatchAdvice),
  ];
}

/** What would keep the source branch itself from a verdict. */
function describeSource(branch: string, { commits }: CiHistory, ci: CiSettings): Line[] {
  const state = commits
    .map((checks) => assess(checks, ci))
    .find(({ kind }) => !/pending|unproven/.test(kind));
  if (state?.kind !== 'failed' && state?.kind !== 'stuck') return [];
  const names = listSome(namesIn(state.because));
  const ignore = 'If that says nothing about dependencies, add it to ci.ignoreChecks.';
  if (state.kind === 'failed')
    return [
      warning(
        `${branch} last failed ${names}. A check that fails without any update stops a run.`,
        `Mend it. ${ignore}`,
      ),
    ];
  const isBlocked = state.because.some((check) => check.state === 'blocked');
  return isBlocked
    ? [warning(`On ${branch}, ${names} waits for a person. A trial that does so gets no verdict.`, ignore)]
    : [];
}

/** Goes by what people's merge requests and earlier trials have started, as a trial does. */
function describeStart(
  { run: { forge, sourceBranch } }: Subject,
  history: CiHistory,
  ci: CiSettings,
  { stored }: Learnt,
): Line[] {
  const judging = (checks: readonly Check[]): Check[] =>
    checks.filter((check) => hasResult(check) && !isIgnored(ci, check) && kindOf(check) !== 'chore');
  const ofRequests = judging(history.requests.flatMap(({ checks }) => checks));
  const ofCommits = judging(history.commits.flat());
  const ofTrials = stored?.lessons.flatMap(({ ran }) => ran) ?? [];
  const noun = forge.mergeRequests?.noun ?? 'merge request';
  if (ci.trigger === 'merge-request' && !forge.mergeRequests)
    return [lineFor(unsupported('merge-request'), 'problem')];
  if (ofRequests.length + ofTrials.length === 0) {
    const names = listSome(namesIn(ofCommits), MOST_NAMES);
    const message = names
      ? `${names} ran on ${sourceBranch}. No recent ${noun} shows whether that runs for other branches too.`
      : `No check is known to have run lately, on ${sourceBranch} or for a ${noun}. If none starts, a run stops.`;
    return [unknown(message, LET_CI_RUN)];
  }

  const mayOpen = ci.trigger !== 'push' && forge.mergeRequests !== undefined;
  const started = mayOpen ? ofRequests : ofRequests.filter(({ isForRequest }) => !isForRequest);
  const names = sortedSet([...namesIn(started), ...ofTrials]);
  const left = namesIn(ofRequests).filter((name) => !names.includes(name));
  const lines: Line[] = [];
  if (left.length > 0) {
    const message = `Only a ${noun} starts ${listSome(left)}, and pmbot may open none for a trial.`;
    lines.push((names.length > 0 ? warning : problem)(message, 'Set ci.trigger to auto.'));
  }
  if (names.length === 0) return lines;

  const needsDraft = ci.trigger === 'merge-request' || needsRequest(history, ci);
  const step: Step = mayOpen ? (stored?.step ?? (needsDraft ? 'draft' : 'push')) : 'push';
  const cause = { push: 'a push to a trial branch', draft: `a draft ${noun}`, ready: `a ${noun}` }[step];
  const message = `The pipeline judges, with ${listSome(names, MOST_NAMES)}. pmbot starts it by ${cause}.`;
  const isAllLint = names.every((name) => kindOf({ name, state: 'passed' }) === 'lint');
  return [
    isAllLint
      ? warning(`${message} None of these looks like a test.`, 'Add tests to CI, or set ci.command.')
      : ok(message),
    ...lines,
  ];
}

function describeUnmatched({ requests, commits }: CiHistory, { checks }: CiSettings): Line[] {
  const seen = [...requests.flatMap((request) => request.checks), ...commits.flat()].flatMap(namesOf);
  const unmatched = checks.filter((pattern) => !seen.some((name) => pattern.test(name)));
  if (seen.length === 0 || unmatched.length === 0) return [];
  const message = `No recent check matches ${listSome(unmatched.map(({ source }) => source))} of ci.checks. No trial passes without it.`;
  return [warning(message, `Correct it. Recent names are ${listSome(sortedSet(seen), MOST_NAMES)}.`)];
}

async function checkPipeline(subject: Subject, { branch }: Proposal, ci: CiSettings): Promise<Line[]> {
  const { forge, memory, sourceBranch } = subject.run;
  const { pipelines } = forge;
  if (!pipelines) return [];
  const isDispatched = ci.workflows.length > 0 || ci.trigger === 'dispatch';
  if (isDispatched) return checkDispatch(subject, pipelines, ci);
  const history = (await pipelines.readHistory?.(sourceBranch)) ?? NO_HISTORY;
  return [
    ...describeStart(subject, history, ci, new Learnt(memory.earlier.get(branch)?.checks)),
    ...describeUnmatched(history, ci),
    ...describeSource(sourceBranch, history, ci),
  ];
}

/** Which checks will judge each project's updates, and what starts them. */
export async function checkJudges(subject: Subject, reading: Promise<Projects>): Promise<Line[]> {
  const { run, proposals, lacksForge } = subject;
  // Asked beside the look-ups. The provider keeps the answer.
  if (mayUsePipeline(subject))
    void Promise.allSettled([(async () => run.forge.pipelines?.readHistory?.(run.sourceBranch))()]);
  const projects = await reading;
  const lines = proposals.map(async (proposal) => {
    const all = projectsIn(proposal, projects);
    const [first, ...others] = all.filter(hasPipeline);
    const own = all
      .filter((project) => !hasPipeline(project))
      .flatMap((project) => {
        const { slug, ci } = project.settings;
        const isOpen = lacksForge && ci.enabled && ci.command === undefined;
        return about(
          [slug],
          [isOpen ? unknown('That depends on the forge, which could not be asked.') : describeJudge(project)],
        );
      });
    if (!first) return own;
    const slugs = [first, ...others].map(({ settings }) => settings.slug);
    return [
      ...own,
      ...about(slugs, await askForge(() => checkPipeline(subject, proposal, first.settings.ci))),
    ];
  });
  return (await Promise.all(lines)).flat();
}
