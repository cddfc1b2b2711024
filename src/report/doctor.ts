import type { Finding } from '../api/index.js';
import { count, listSome } from '../system/wording.js';
import { markdown, paragraphs, table } from './markup/markdown.js';
import { visibleText } from './markup/markup.js';

const LOOKS: Record<Finding['status'], { color: number; emoji: string }> = {
  ok: { color: 32, emoji: '✅' },
  warning: { color: 33, emoji: '⚠️' },
  problem: { color: 31, emoji: '❌' },
  unknown: { color: 2, emoji: '❔' },
};
const STATUS_WIDTH = 9;
const TOPIC_WIDTH = 12;

function textOf({ entries, message }: Finding): string {
  return entries ? `${listSome(entries)}: ${message}` : message;
}

export function verdictOn(findings: readonly Finding[]): string {
  const having = (status: Finding['status']): Finding[] => findings.filter((it) => it.status === status);
  const problems = having('problem');
  const topics = [...new Set(problems.map(({ topic }) => topic))].join(', ');
  if (problems.length > 0) return `${count(problems.length, 'problem')} would stop a run: ${topics}.`;
  const rest = `${count(having('warning').length, 'warning')}, ${having('unknown').length} unknown`;
  return `Nothing was found that would stop a run (${rest}).`;
}

/** A line for each finding, with its fix below it. */
export function renderFindings(findings: readonly Finding[], color: boolean): string {
  const indent = ' '.repeat(STATUS_WIDTH + TOPIC_WIDTH);
  const render = (finding: Finding): string => {
    const { status, topic, remedy } = finding;
    const label = status.padEnd(STATUS_WIDTH);
    const text = visibleText([textOf(finding), ...(remedy ? [`→ ${remedy}`] : [])].join('\n'));
    const head = (color ? `\x1b[${LOOKS[status].color}m${label}\x1b[0m` : label) + topic.padEnd(TOPIC_WIDTH);
    return head + text.trim().replace(/\n+/g, `\n${indent}`);
  };
  return findings.map(render).join('\n');
}

/** Markdown for the job's page. */
export function renderFindingsSummary(findings: readonly Finding[]): string {
  const rows = findings.map((finding) => [
    `${LOOKS[finding.status].emoji} ${finding.status}`,
    ...[finding.topic, textOf(finding), finding.remedy ?? ''].map((text) => markdown.text(text)),
  ]);
  const lines = table(['Status', 'Topic', 'Finding', 'What to do'], rows);
  return `${paragraphs('## pmbot doctor', markdown.bold(verdictOn(findings)), lines)}\n`;
}
