import type { Snapshot } from '../git/commits.js';
import { byProject, type Change, isRefresh } from '../model/change.js';
import { changeMessage, setMessage } from '../model/commit-message.js';
import type { Green } from '../model/findings.js';
import { stampOf } from '../model/offer.js';
import type { Run } from '../model/run.js';
import { ApplyFailure } from '../search/applier.js';
import type { Builder } from '../search/builder.js';

const isPerDependency = ({ project }: Change): boolean => project.settings.commitPerDependency;

/** A commit for each change that asks for one. The last has the tree that passed, whatever the others came to. */
async function commitEach(run: Run, builder: Builder, green: Green): Promise<string> {
  const { changes, tree } = green;
  const steps = [...byProject(changes).values()].flatMap((own) =>
    own.some(isPerDependency)
      ? [...own.filter((it) => !isRefresh(it)).map((it) => [it]), own.filter(isRefresh)].filter(
          (step) => step.length > 0,
        )
      : [own],
  );
  let parent: Snapshot = builder.base;
  let waiting: Change[] = [];
  for (const [index, step] of steps.entries()) {
    waiting.push(...step);
    let next = index === steps.length - 1 ? tree : parent.tree;
    if (next !== tree && !run.deadline.aborted) {
      try {
        next = (await builder.resolve(steps.slice(0, index + 1).flat())).tree;
      } catch (error) {
        // It needs one that comes later, and shares that one's commit.
        if (!(error instanceof ApplyFailure)) throw error;
      }
    }
    if (next === parent.tree) continue;
    const message = await (waiting.every(isPerDependency) && !waiting.every(isRefresh)
      ? changeMessage(waiting)
      : setMessage(waiting));
    const updates = next === tree ? stampOf(green) : [];
    const commit = await run.commits.stamped(next, builder.base.commit, message, {
      parent: parent.commit,
      updates,
    });
    parent = { commit, tree: next };
    waiting = [];
  }
  return parent.commit;
}

/** The commit that is to be published for a green tree. */
export async function commitGreen(run: Run, builder: Builder, green: Green): Promise<string> {
  const { changes, tree, commit } = green;
  if (changes.some(isPerDependency) && !run.readOnly) return commitEach(run, builder, green);
  // The very commit that was judged keeps its checks.
  if (commit && changes.every(({ project }) => project.settings.config.commitMessage === undefined))
    return commit;
  return run.commits.stamped(tree, builder.base.commit, await setMessage(changes), {
    updates: stampOf(green),
  });
}
