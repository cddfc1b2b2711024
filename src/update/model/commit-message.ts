import { renderTemplate } from '../../system/template.js';
import { byProject, type Change } from './change.js';

const STEP = '{{dependency}} from {{versionBefore}} to {{versionAfter}}';

/** A name or version can then neither close an issue, nor skip CI, nor add a line. */
function inert(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/#(?=\d)|\[(?=(skip|ci|no|actions)\b)|\/(?=issues\/\d)/gi, '$& ');
}

async function linesFor(
  changes: readonly Change[],
  templateOf: (change: Change) => string,
): Promise<string[]> {
  const namesProjects = byProject(changes).size > 1;
  const lines = changes.flatMap((change) =>
    change.moves.map(async ({ dependency: { listed }, version }) => {
      const line = await renderTemplate(templateOf(change), {
        dependency: inert(listed.name),
        versionBefore: inert(listed.current),
        versionAfter: inert(version),
      });
      return namesProjects ? `${line} in ${inert(change.project.settings.slug)}` : line;
    }),
  );
  return [...new Set(await Promise.all(lines))];
}

/** For a commit of a whole set: a line for each update. `plain` does without the user's `commitMessage`. */
export async function setMessage(changes: readonly Change[], plain = false): Promise<string> {
  const templateOf = ({ project }: Change): string =>
    (plain ? undefined : project.settings.config.commitMessage) ?? STEP;
  const lines = await linesFor(changes, templateOf);
  const isOwn = changes.every((change) => templateOf(change) === STEP);
  if (lines.length === 1) return `${isOwn ? 'chore: update ' : ''}${lines.join()}`;
  const [first, second] = byProject(changes).keys();
  const kind = first && !second ? `${first.settings.slug} ` : '';
  return [`chore: update ${lines.length} ${kind}dependencies`, '', ...lines.map((line) => `- ${line}`)].join(
    '\n',
  );
}

/** For a commit of one change, or of the few that could not be applied apart. */
export async function changeMessage(changes: readonly Change[]): Promise<string> {
  const [subject, ...others] = await linesFor(changes, ({ project }) => project.settings.commitMessage);
  return [subject, '', ...others].join('\n');
}
