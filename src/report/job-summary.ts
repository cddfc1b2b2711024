import type { PackageManagerUpdateState, ProjectUpdateState } from '../api/index.js';
import { fit } from './fit.js';
import { presumedComparison } from './links.js';
import { markdown, paragraphs } from './markup/markdown.js';
import { outcomeOf } from './outcome.js';
import { actionOutcome, name, publicationOf, resultField, STATUS_EMOJI } from './phrases.js';
import { entryReport, titled } from './sections.js';

/** GitHub drops a summary of more than 1 MiB. */
const LIMIT = 1_000_000;

function renderEntry(entry: PackageManagerUpdateState, limit: number): string {
  const outcome = outcomeOf(entry);
  const place = entry.directory === '.' ? '' : ` in ${name(entry.directory, markdown)}`;
  const actions = entry.actions.map(
    (action) =>
      `- ${name(action.name, markdown)}: ${markdown.link(actionOutcome(action, markdown), resultField(action, 'url'))}`,
  );
  return fit(limit, (detail) =>
    paragraphs(
      `## ${STATUS_EMOJI[entry.status]} ${markdown.text(entry.slug)}${place}`,
      entryReport(entry, outcome, detail, presumedComparison),
      titled('Delivery', paragraphs(publicationOf(entry, markdown), actions.join('\n'))),
    ),
  );
}

/** Markdown for the job's page. */
export function renderJobSummary({ packageManagerUpdates: entries }: ProjectUpdateState): string {
  const reports = entries.map((entry) => renderEntry(entry, LIMIT / entries.length));
  return `${paragraphs(...reports) || 'There is no package manager to update.'}\n`;
}
