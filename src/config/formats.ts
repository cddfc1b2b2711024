import { messageOf } from '../system/errors.js';
import { parseDuration } from '../system/time.js';

export const AUTHOR = /^([^<>\n]*[^<>\s])\s*<([^<>\s]+)>$/;
const NOT_IN_A_BRANCH = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|^[-/]|[./]$/u;

export function isBranchName(name: string): boolean {
  return name !== '' && !NOT_IN_A_BRANCH.test(name);
}

export function regexFault(pattern: string): string | undefined {
  try {
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    const cause = messageOf(error).split(': ').at(-1) ?? '';
    return `"${pattern}" is not a valid regular expression (${cause}). It is not a glob: write .* for any text.`;
  }
}

async function templateFault(template: string): Promise<string | undefined> {
  const { renderTemplate } = await import('../system/template.js');
  return renderTemplate(template, {}).then(
    () => undefined,
    (error: unknown) => `not a valid Handlebars template (${messageOf(error).split('\n').at(-1) ?? ''}).`,
  );
}

const branchFault = (value: string): string => `"${value}" cannot be part of a git branch's name.`;

/** For each `format` of a schema: what is wrong with a value, if anything. */
export const FORMATS: Record<string, (value: string) => string | undefined | Promise<string | undefined>> = {
  regex: regexFault,
  template: templateFault,
  duration: (value) =>
    parseDuration(value) === undefined
      ? `"${value}" is not a duration. Write it as 30s, 10m, 2h or 3 days, or 0 for none.`
      : undefined,
  period: (value) =>
    /^(true|false|yes|no)$/i.test(value) || parseDuration(value) !== undefined
      ? undefined
      : `"${value}" is neither true, false nor a duration such as 7d.`,
  runtime: (value) =>
    /^(any|v?\d+(\.\d+){0,2})$/i.test(value)
      ? undefined
      : `"${value}" is not a version. Write one version, such as 20, 3.12 or 1.24.0, or any.`,
  author: (value) => (AUTHOR.test(value) ? undefined : 'must be written as Name <address>.'),
  branch: (value) => (isBranchName(value) ? undefined : branchFault(value)),
  'branch-prefix': (value) => (isBranchName(`${value}x`) ? undefined : branchFault(value)),
  'relative-path': (value) =>
    /^([/\\~]|[a-z]:)/i.test(value) ? 'must be a relative path inside the repository.' : undefined,
};
