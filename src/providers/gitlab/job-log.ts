import { plainText } from '../../system/logs.js';

/** A timestamp and a stream's number; a `+` after them continues the line before. */
const PREFIX = /(^|\n)\d{4}-\d\d-\d\dT[\d:.]+Z [\da-f]{2}[OE]([ +])/g;

/** The output of the job's script, without timestamps or what the runner did before and after it. */
export function cleanJobLog(trace: string): string {
  const log = trace.replace(PREFIX, (_prefix, lineEnd: string, mark: string) =>
    mark === '+' ? '' : lineEnd,
  );
  const start = log.search(/section_start:\d+:step_script/);
  const end = log.search(/section_end:\d+:step_script/);
  const script = start === -1 ? log : log.slice(start, end > start ? end : undefined);
  const lastWord = end > start ? (/ERROR: Job failed.*/.exec(log.slice(end))?.[0] ?? '') : '';
  return plainText(
    `${script}\n${lastWord}`.replace(/section_(start|end):\d+:[\w.-]+(\[.*?\])?\r?/g, ''),
  ).trim();
}
