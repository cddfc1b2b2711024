import { parseMemory } from '../memory/document.js';
import { MEMORY_FILE, MEMORY_REF } from '../memory/store.js';
import { type Line, ok, warning } from './findings.js';
import type { Subject } from './subject.js';

/** A run does without its memory, so no state of it is more than a warning. */
export async function checkMemory({ run: { remote, workspace } }: Subject): Promise<Line[]> {
  const tip = remote.tip(MEMORY_REF);
  if (!tip) return [ok(`There is none yet. A run that has something to keep pushes ${MEMORY_REF}.`)];
  const parsed = parseMemory(
    (await workspace.git.ask(['cat-file', 'blob', `${tip.commit}:${MEMORY_FILE}`])) ?? '',
  );
  if (parsed === 'damaged')
    return [
      warning(
        `${MEMORY_REF} is damaged.`,
        'Nothing to do: the next run starts anew, and repeats some trials.',
      ),
    ];
  if (parsed === 'newer') {
    const message = `${MEMORY_REF} is from a newer pmbot. This one does without, and repeats its trials in each run.`;
    return [warning(message, `Upgrade pmbot, or delete the memory: git push origin :${MEMORY_REF}`)];
  }
  return [ok(`${MEMORY_REF} can be read.`)];
}
