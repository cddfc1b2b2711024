import type { Change } from '../model/change.js';
import type { Decisions } from '../model/decision.js';
import { type Project, ProjectError } from '../model/project.js';
import { type Answer, isolate } from './isolate.js';
import type { Ledger } from './ledger.js';
import { type Bench, Trials } from './trials.js';

export const hasCommand = ({ judge }: Project): boolean => judge.verification?.command !== undefined;

/** Tries all of a group's changes at once, and takes out the projects that fail until the rest pass. */
async function tryTogether(
  bench: Bench,
  label: string,
  group: Project[],
  all: Change[],
): Promise<Answer | undefined> {
  const { run } = bench;
  const trials = new Trials(bench, { label, projects: [], settled: [], commands: group.filter(hasCommand) });
  const signal = AbortSignal.any([run.deadline, run.interrupted]);
  try {
    for (let changes = all; changes.length > 0;) {
      const { outcome } = await trials.judgeSet(changes, signal);
      const failing = trials.lastFailing;
      if (outcome === 'pass') return { accepted: changes, heldBack: [], undecided: [] };
      if (!changes.some(({ project }) => project === failing)) break;
      changes = changes.filter(({ project }) => project !== failing);
    }
  } catch (error) {
    // The searches that follow say that the time is up.
    if (error instanceof ProjectError || !run.deadline.aborted) throw error;
  }
  return undefined;
}

/**
 * Searches a group of projects that commands judge. A change in one of them may sway another's verdict, so each
 * project is searched on top of what has passed so far, with every command that its changes reach.
 */
export async function searchByCommands(
  bench: Bench,
  ledger: Ledger,
  { name, group, decisions }: { name: string; group: Project[]; decisions: Decisions },
): Promise<void> {
  const answers = new Map<Project[], Answer>();
  await ledger.withoutFailing(async () => {
    answers.clear();
    const members = ledger.remaining(group);
    let open = members.filter((project) => ledger.changesOf([project]).length > 0);
    const together =
      open.length > 1 ? await tryTogether(bench, name, members, ledger.changesOf(open)) : undefined;
    const settled = [...(together?.accepted ?? [])];
    const passed = open.filter((project) => settled.some((change) => change.project === project));
    if (together) answers.set(passed, together);
    open = open.filter((project) => !passed.includes(project));

    for (const project of open) {
      const answer = await isolate(bench, {
        label: project.settings.slug,
        projects: [project],
        changes: ledger.changesOf([project]),
        held: ledger.heldOf([project]),
        settled: [...settled],
        commands: members.filter(hasCommand),
        decisions,
        ci: project.settings.ci,
        record: bench.run.memory.ofProject(project),
      });
      answers.set([project], answer);
      settled.push(...answer.accepted);
    }
  });
  for (const [projects, answer] of answers) ledger.enter(projects, answer, false);
  await ledger.checkToolchains();
}
