import type { BranchRules } from '../../api/index.js';
import { listSome } from '../../system/wording.js';
import { changeOf } from '../model/change.js';
import { changeMessage, setMessage } from '../model/commit-message.js';
import type { Project } from '../model/project.js';
import type { Proposal } from '../model/proposal.js';
import type { Run } from '../model/run.js';
import { OwnBranch } from '../reconcile/branch.js';
import { hasPipeline } from '../search/by-pipeline.js';
import { examineRules, type Pushes } from '../search/rules.js';
import { about, askForge, type Line, lineFor, ok, unknown, warning } from './findings.js';
import { type Projects, projectsIn, type Subject } from './subject.js';

/** Stands for any update in the commit messages that are held against the rules. */
const EXAMPLE = {
  dependency: {
    key: 'example',
    listed: { name: 'example', current: '1.0.0', wanted: '1.0.1', latest: '1.0.1' },
  },
  version: '1.0.1',
  allowed: [],
};

function pushesOf(proposal: Proposal, projects: readonly Project[]): Pushes {
  const hasTrialBranches = projects.some(hasPipeline);
  const messagesOf = (project: Project): Promise<string>[] => {
    const changes = [changeOf(project, [EXAMPLE])];
    const { commitPerDependency } = project.settings;
    return [
      ...(hasTrialBranches || !commitPerDependency ? [setMessage(changes)] : []),
      ...(commitPerDependency ? [changeMessage(changes)] : []),
    ];
  };
  return { proposal, hasTrialBranches, messages: () => Promise.all(projects.flatMap(messagesOf)) };
}

function describeSource({ forge, sourceBranch }: Run, rules: BranchRules): Line[] {
  const { requiredChecks, needsReview, needsSignatures, mergeMethods, queue, unread, place } = rules;
  const demands = [
    requiredChecks.length > 0 && `a pass of ${listSome(requiredChecks, 6)}`,
    needsReview && 'a review',
    needsSignatures && 'signed commits',
    mergeMethods && `the method ${mergeMethods.join(' or ')}`,
    queue && `the ${queue}`,
  ].filter(Boolean);
  const lines: Line[] = [];
  if (demands.length > 0) lines.push(ok(`A merge into ${sourceBranch} needs ${demands.join('; ')}.`));
  if (unread.length > 0)
    lines.push(unknown(`The token may not read ${unread.join(' or ')}.`, `Look at them under ${place}.`));
  if (requiredChecks.length > 0 && forge.pipelines?.pushStartsCi === false) {
    const message = `The required checks do not start by themselves on what this token opens.`;
    lines.push(
      warning(message, "Start them by hand after each push, or give pmbot an app's or a personal token."),
    );
  }
  return lines;
}

/** What the source branch demands, and whether a rule is in the way of what each proposal will push. */
export async function checkRules(
  { run, base, proposals }: Subject,
  reading: Promise<Projects>,
): Promise<Line[]> {
  if (!run.forge.readRules) return [unknown('The provider does not tell the branch rules.')];
  const source = askForge(async () => {
    const rules = await run.forge.readRules?.(run.sourceBranch);
    return rules ? describeSource(run, rules) : [];
  });
  const projects = await reading;
  const check = async (proposal: Proposal): Promise<Line[]> => {
    const findings = await examineRules(run, pushesOf(proposal, projectsIn(proposal, projects)));
    const inTheWay = new OwnBranch(run, proposal.branch, base).obstacle();
    const lines = [
      ...(inTheWay ? [lineFor(inTheWay, 'problem')] : []),
      ...findings.obstacles.map((obstacle) => lineFor(obstacle, 'problem')),
      ...findings.warnings.map((message) => warning(message)),
    ];
    if (lines.length > 0 || findings.source?.unread.length) return lines;
    return [ok("No rule is in the way of pmbot's branches and commits.")];
  };
  const own = proposals.map(async (proposal) =>
    about([proposal.name], await askForge(() => check(proposal))),
  );
  return (await Promise.all([source, ...own])).flat();
}
