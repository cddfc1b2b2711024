import { type Edit, PmbotError, type Span } from '../../api/index.js';
import { lineAt } from '../../system/text-file.js';
import { parseRequirement } from '../../toolkit/datasources/python/requirement.js';
import { normalizeName } from '../../toolkit/versioning/pep440.js';
import type { Declaration } from '../shared/python/declarations.js';

export interface Option {
  /** The long form. */
  name: string;
  value: string;
}

export interface RequirementLine extends Declaration {
  place: number;
  /** Where its last option ends. */
  end: number;
  hashes: Span[];
}

export interface RequirementsFile {
  file: string;
  text: string;
  requirements: RequirementLine[];
  options: (Option & { line: number })[];
}

const LONG_NAMES: Record<string, string> = {
  '-r': '--requirement',
  '-c': '--constraint',
  '-e': '--editable',
  '-i': '--index-url',
  '-f': '--find-links',
};
const OPTION = /(--[\w-]+|-[a-z])(?:[=\s]*(?![-=\s])("[^"]*"|'[^']*'|\S+))?/g;
const LOCATION = /^([.~/]|\$\{|[\w+]+:|[\w.-]+[/\\]|[^\s@]+\.(whl|zip|tgz|tar\.\w+)(?![\w.]))/;

/** The text with comments and line continuations blanked out, so that offsets stay as they are. */
function withoutComments(text: string): string {
  const blank = (part: string): string => ' '.repeat(part.length);
  return text
    .replace(/^[ \t]*#.*/gm, blank)
    .replace(/\\\r?\n/g, blank)
    .replace(/(?<=[ \t])#.*/g, blank);
}

/** A path or an address, which may not tell the package's name. */
function fromLocation(url: string): Pick<Declaration, 'name' | 'clauses' | 'url'> {
  const last = url
    .replace(/[#?[].*/, '')
    .replace(/(?<=:\/\/.*)(\/-)?\/archive\/.*\.(zip|tar\.\w+)$|\/+$/, '')
    .replace(/.*[/\\]/, '')
    .replace(/@.*|\.git\b.*|-\d.*/, '');
  const name = /[#&]egg=([\w.-]+)/.exec(url)?.[1] ?? last;
  return { name: /^\w/.test(name) ? normalizeName(name) : '.', clauses: [], url };
}

export function parseRequirementsFile(text: string, file: string): RequirementsFile {
  const parsed: RequirementsFile = { file, text, requirements: [], options: [] };
  for (const { 0: whole, index: place } of withoutComments(text).matchAll(/\S.*/g)) {
    const line = whole.trimEnd();
    const position = { file, place, end: place + line.length };
    if (line.startsWith('-')) {
      for (const [, written = '', quoted = ''] of line.matchAll(OPTION)) {
        const [name, value] = [LONG_NAMES[written] ?? written, quoted.replace(/^(["'])(.*)\1$/, '$2')];
        if (name === '--editable')
          parsed.requirements.push({ ...fromLocation(value), ...position, hashes: [] });
        else parsed.options.push({ name, value, line: lineAt(text, place) });
      }
      continue;
    }
    const [written = ''] = line.split(/\s-(?=-|C\b)/);
    const requirement = LOCATION.test(written)
      ? fromLocation(written.replace(/;?\s.*/, ''))
      : parseRequirement(written);
    if (!requirement) {
      throw new PmbotError(`${file}:${lineAt(text, place)}: not a valid requirement.`, 'bad-manifest', {
        remedy: 'Write it as in "name==1.2" and commit the file.',
      });
    }
    const hashes = [...line.matchAll(/--hash[=\s]+\w+:\w+/g)].map(({ 0: hash, index }) => ({
      start: place + index,
      end: place + index + hash.length,
    }));
    parsed.requirements.push({ ...requirement, ...position, hashes });
  }
  return parsed;
}

/** Puts these digests in place of a line's hashes, laid out as those are. */
export function replaceHashes(
  text: string,
  { hashes }: Pick<RequirementLine, 'hashes'>,
  digests: readonly string[],
): Edit[] {
  const [first, last] = [hashes[0], hashes.at(-1)];
  if (!first || !last) return [];
  let gapStart = last.start;
  while (/[\s\\]/.test(text[gapStart - 1] ?? '')) gapStart--;
  const option = /^--hash[=\s]+/.exec(text.slice(first.start, first.end))?.[0] ?? '--hash=';
  const written = digests.map((digest) => `${option}sha256:${digest}`);
  return [{ start: first.start, end: last.end, text: written.join(text.slice(gapStart, last.start)) }];
}

/** For each name in the "via" comments of a compiled file, the lines that it needs. */
export function readVia({ text, requirements }: RequirementsFile): Map<string, RequirementLine[]> {
  const needs = new Map<string, RequirementLine[]>();
  for (const [at, line] of requirements.entries()) {
    const via = /#\s+via\b([^]*)/.exec(text.slice(line.end, requirements[at + 1]?.place))?.[1] ?? '';
    const [comment = ''] = via.split(/\n\s*\n/);
    for (const name of new Set(
      comment
        .split(/[\s#,]+/)
        .filter(Boolean)
        .map(normalizeName),
    ))
      needs.set(name, [...(needs.get(name) ?? []), line]);
  }
  return needs;
}
