import type { TokenFacts } from '../../api/index.js';
import { codeOf } from '../../system/errors.js';
import { tellingPart } from '../../system/logs.js';
import { headRef } from '../git/remote.js';
import { autoMergedOn } from '../model/proposal.js';
import type { Run } from '../model/run.js';
import { EXPIRY_NOTICE } from '../reconcile/expiry.js';
import { hasPipeline } from '../search/by-pipeline.js';
import { about, askForge, type Line, lineFor, ok, problem, unknown, warning } from './findings.js';
import type { Projects, Subject } from './subject.js';

const NONE = Promise.resolve<Line[]>([]);
const DENIED = /\b(error|HTTP):? 40[134]\b|denied|authentication failed|could not read username/i;

function describeToken({ user, role, scopes, expiresAt, isTemporary }: TokenFacts, now: number): Line {
  const rights = [role && `the ${role} role`, scopes && `the scopes ${scopes.join(', ')}`].filter(Boolean);
  const who = `It belongs to ${user}${rights.length > 0 ? `, with ${rights.join(' and ')}` : ''}.`;
  if (isTemporary) return ok(`${who} It is made anew for each job.`);
  if (!expiresAt) return ok(`${who} The forge names no expiry.`);
  const message = `${who} It expires on ${expiresAt.slice(0, 10)}.`;
  return Date.parse(expiresAt) - now <= EXPIRY_NOTICE
    ? warning(message, 'Renew it before that day, or the updates stop.')
    : ok(message);
}

function describeWriting({ mayWrite, writeAdvice }: TokenFacts, { forge }: Run): Line {
  const what = `open ${forge.mergeRequests?.noun ?? 'merge request'}s and issues`;
  if (mayWrite === undefined) return unknown(`Only trying would show whether it may ${what}.`, writeAdvice);
  return mayWrite ? ok(`It may ${what}.`) : problem(`It may not ${what}.`, writeAdvice);
}

async function checkIdentity(run: Run): Promise<Line[]> {
  const token = await run.forge.readToken?.();
  if (!token) return [unknown("The provider does not tell the token's user, rights or expiry.")];
  return [describeToken(token, run.now), describeWriting(token, run)];
}

/** A dry run asks for the refs that a push would start from, which takes the right to push, and sends nothing. */
async function checkPush({ run, base }: Subject): Promise<Line[]> {
  const { forge, workspace, machine } = run;
  const flags = ['--dry-run', '--no-verify', '--no-signed', '--no-follow-tags', '--no-recurse-submodules'];
  const { exitCode, output } = await run
    .contextFor(workspace.dir)
    .tools.git(['push', ...flags, forge.remote.url, `${base.commit}:${headRef(`pmbot-doctor-${run.id}`)}`]);
  if (exitCode === 0) return [ok('It may push.')];
  const detail = tellingPart(machine.masker.mask(output));
  const remedy = forge.explainRefusedPush?.(output);
  return remedy || DENIED.test(output)
    ? [problem(`It may not push:\n${detail}`, remedy ?? 'Use a token that may write to the repository.')]
    : [unknown(`Git could not ask whether it may push:\n${detail}`)];
}

/** A read that a run cannot do without. */
function checkRead(read: () => Promise<unknown> | undefined): Promise<Line[]> {
  return askForge(async () => {
    try {
      await read();
      return [];
    } catch (error) {
      return [lineFor(error, codeOf(error) === 'forge-refused' ? 'problem' : 'unknown')];
    }
  });
}

function checkFiles({ forge }: Run, projects: Projects): Line[] {
  return [...projects.values()].flatMap(({ files, settings }) => {
    const reason = files.map((path) => forge.whyNotPushable?.(path)).find(Boolean);
    return reason ? about([settings.slug], [warning(`These updates are skipped. ${reason.message}`)]) : [];
  });
}

/** The token's user, rights and expiry, as far as they show without a write. */
export async function checkToken(subject: Subject, reading: Promise<Projects>): Promise<Line[]> {
  const { run, base, proposals, isFetched } = subject;
  const { forge, sourceBranch, machine } = run;
  const opensIssues = proposals.some(({ actions }) => actions.some(({ name }) => name === 'create-issue'));
  const query = { branch: sourceBranch, commit: base.commit, isExisting: false, isIgnored: () => false };
  const asked = [
    askForge(() => checkIdentity(run)),
    isFetched && !run.remote.isLocal ? askForge(() => checkPush(subject)) : NONE,
    checkRead(() => forge.mergeRequests?.listFrom(proposals[0]?.branch ?? sourceBranch)),
    opensIssues ? checkRead(() => forge.issues?.listOpen()) : NONE,
  ];
  const readingChecks = checkRead(() => forge.pipelines?.listChecks({ ...query, signal: machine.signal }));
  const projects = await reading;
  const awaitsChecks =
    forge.pipelines?.pushStartsCi !== false && proposals.some((it) => autoMergedOn(it).length > 0);
  if (awaitsChecks || [...projects.values()].some(hasPipeline)) asked.push(readingChecks);
  return [...(await Promise.all(asked)).flat(), ...checkFiles(run, projects)];
}
