import { renderTemplate } from '../system/template.js';
import type { Entry, Move, Unit } from './context.js';

/** A name or version can then neither close an issue, nor skip CI, nor add a line. */
function inert(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/#(?=\d)|\[(?=(skip|ci|no|actions)\b)|\/(?=issues\/\d)/gi, '$& ');
}

async function linesFor(
  { settings }: Entry,
  moves: readonly Move[],
  template = settings.commitMessage,
): Promise<string[]> {
  const lines = moves.map(({ item: { listed }, version }) =>
    renderTemplate(template, {
      dependency: inert(listed.name),
      versionBefore: inert(listed.current),
      versionAfter: inert(version),
    }),
  );
  return [...new Set(await Promise.all(lines))];
}

const STEP = '{{dependency}} from {{versionBefore}} to {{versionAfter}}';

/** For a commit of a whole set: a line for each update. `plain` does without the user's `commitMessage`. */
export async function setMessage(entry: Entry, units: readonly Unit[], plain = false): Promise<string> {
  const isOwn = plain || entry.settings.config.commitMessage === undefined;
  const lines = await linesFor(
    entry,
    units.flatMap(({ moves }) => moves),
    isOwn ? STEP : undefined,
  );
  if (lines.length === 1) return `${isOwn ? 'chore: update ' : ''}${lines.join()}`;
  const subject = `chore: update ${lines.length} ${entry.settings.slug} dependencies`;
  return [subject, '', ...lines.map((line) => `- ${line}`)].join('\n');
}

/** For a commit of one unit, or of the few that could not be applied apart. */
export async function unitMessage(entry: Entry, units: readonly Unit[]): Promise<string> {
  const [subject, ...others] = await linesFor(
    entry,
    units.flatMap(({ moves }) => moves),
  );
  return [subject, '', ...others].join('\n');
}
