import type { PackageManagerUpdateState, ProjectUpdateState } from '../api/index.js';
import { fit } from './fit.js';
import { presumedComparison } from './links.js';
import { markdown, paragraphs } from './markup/markdown.js';
import { actionOutcome, headline, name, publicationOf, resultField, STATUS_EMOJI } from './phrases.js';
import { projectsOf } from './projects.js';
import { proposalsOf } from './proposals.js';
import { alarmLine, entryReport, titled } from './sections.js';

/** GitHub drops a summary of more than 1 MiB. */
const LIMIT = 1_000_000;

function heading({ status, slug, directory }: PackageManagerUpdateState): string {
  const place = directory === '.' ? '' : ` in ${name(directory, markdown)}`;
  return `## ${STATUS_EMOJI[status]} ${markdown.text(slug)}${place}`;
}

function delivery(proposal: PackageManagerUpdateState): string | false {
  const actions = proposal.actions.map(
    (action) =>
      `- ${name(action.name, markdown)}: ${markdown.link(actionOutcome(action, markdown), resultField(action, 'url'))}`,
  );
  return titled('Delivery', paragraphs(publicationOf(proposal, markdown), actions.join('\n')));
}

/** Each project, then what they share. `limit` is for each of those sections. */
function renderProposal(proposal: PackageManagerUpdateState, limit: number): string[] {
  const section = (project: PackageManagerUpdateState, ending?: string | false): string =>
    fit(limit, (detail) =>
      paragraphs(heading(project), entryReport(project, detail, presumedComparison), ending),
    );
  if (!proposal.projects) return [section(proposal, delivery(proposal))];
  return [
    ...projectsOf(proposal).map((project) => section(project)),
    fit(limit, () =>
      paragraphs(`${heading(proposal)} (combined)`, markdown.bold(headline(proposal)), delivery(proposal)),
    ),
  ];
}

/** Markdown for the job's page. */
export function renderJobSummary(state: ProjectUpdateState): string {
  const proposals = proposalsOf(state);
  const sections = state.packageManagerUpdates.length + proposals.filter(({ projects }) => projects).length;
  const reports = proposals.flatMap((proposal) => renderProposal(proposal, LIMIT / sections));
  const alarms = new Set(proposals.map(alarmLine));
  return `${paragraphs(...alarms, ...reports) || 'There is no package manager to update.'}\n`;
}
