import { plainText } from '../../system/logs.js';

/** The output of the step that failed, without timestamps, the runner's markers or the step's settings. */
export function cleanJobLog(log: string): string {
  const lines = plainText(log)
    .split('\n')
    .map((line) => line.replace(/^\d{4}-\d\d-\d\dT[\d:.]+Z ?/, ''));
  const isError = (line: string): boolean => line.startsWith('##[error]');
  const isStep = (line: string): boolean => /^(##\[group\]Run |Post job cleanup)/.test(line);
  // An earlier step may have been allowed to fail, so all steps from the first error to the last are kept.
  const first = lines.findIndex(isError);
  const last = lines.findLastIndex(isError);
  const start = lines.findLastIndex((line, index) => index < first && isStep(line));
  const end = lines.findIndex((line, index) => last !== -1 && index > last && isStep(line));
  return lines
    .slice(Math.max(start, 0), end === -1 ? undefined : end)
    .join('\n')
    .replace(/^##\[group\](Run .*)(?:\n(?!##\[).*)*\n##\[endgroup\]$/gm, '$1')
    .replace(/^##\[error\]/gm, 'Error: ')
    .replace(/^##\[\w+\]/gm, '')
    .trim();
}
