import { stripVTControlCharacters } from 'node:util';
import { indexNames, LOG_WORD, mentionIn, type Mention } from './mentions.js';

interface Line {
  /** The line without its packages and numbers: the rows of a listing share it. */
  shape: string;
  kind: keyof typeof FACTOR;
  isPythonFrame: boolean;
  mentions: Mention[];
}

const WORD = /[\w@./\\][\w@./\\:!+~-]*/g;
/** What a runner or a build tool puts before each line. */
const PREFIX = /^(?:\d{4}-\d\d-\d\dT\S+ (?:\d\d[OE]\+? ?)?)?\s*(?:\[INFO\]\s*)?/;
const PROGRESS =
  /^[+>] |^(?:- |go: )?(?:download(?:ing|ed)|install(?:ing|ed)|fetching|collecting|compiling|checking|using|adding|added|updating|upgrading|upgraded|locking|removing|resolving|building|preparing|unpacking|successfully|uninstalling|attempting uninstall|found existing installation|requirement already)\b/i;
/** Echoed commands, test runners' banners, passed tests and warnings. */
const CHATTER =
  /^(?:[$✓✔√] |(?:PASS|ok)\s|##\[group\]|# Subtest: |platform \w+ -- |plugins: |(?:npm |\[)?warn(?:ing)?\b|npm (?:notice|http)\b)/i;
/** What makes a progress line worth reading. Whole words only, since `exceptiongroup` is a package. */
const SETBACK = /\b(?:error|failed|could not)\b/i;
const TROUBLE =
  /error|exception|\berr\b|fail|fatal|panic|cannot|can't|could not|couldn't|unable|not found|no module|undefined|unresolved|conflict|incompatible|missing|broke|does not|is not|requires/i;
/** The line of source that pytest, Jest or Babel marks as the one that failed. */
const MARKED_SOURCE = /^>(?: {3}| *\d+ \|)/;
const PYTHON_FRAME = /^File ".*", line \d|^\S+\.py:\d+: in /;
/** Errors by which a tool rejects its own settings, without saying its name. */
const TOOL_ERRORS: [RegExp, string][] = [
  [/\berror TS(?:5\d{3}|6046):/, 'typescript'],
  [/^● Validation Error:/, 'jest'],
];

/** Lines of one shape that name more units than this list packages; they accuse none. */
const LISTING_SIZE = { plain: 3, source: 3, error: 8 };
const WEIGHT = { installed: 4, qualified: 3, identifier: 2, word: 1 };
const FACTOR = { plain: 1, source: 2, error: 4 };
/** A suspect with less than this share of the best score is left out. */
const LEAST_SHARE = 0.25;

/** Ids of the units that a failing log names, likeliest first. */
export function findSuspects(log: string, units: { id: string; names: string[] }[]): string[] {
  const index = indexNames(units);
  const seen = new Map<string, Mention | undefined>();
  const lookUp = (word: string): Mention | undefined => {
    if (!seen.has(word)) seen.set(word, mentionIn(word, index));
    return seen.get(word);
  };
  const lines = stripVTControlCharacters(log)
    .split(/[\r\n]+/)
    .flatMap((text) => readLine(text.replace(PREFIX, ''), lookUp) ?? []);

  // Python prints the innermost frame last.
  const frames = lines.filter(({ isPythonFrame }) => isPythonFrame).reverse();
  const ordered = [...lines.filter(({ isPythonFrame }) => !isPythonFrame), ...frames];

  // The best mention counts, not their number: a test runner is in every stack trace. Of equals, the first wins.
  const scores = new Map<string, number>();
  for (const { mentions, kind } of withoutListings(ordered)) {
    for (const { ids, form } of mentions) {
      const score = WEIGHT[form] * FACTOR[kind];
      for (const id of ids) scores.set(id, Math.max(score, scores.get(id) ?? 0));
    }
  }
  const ranked = [...scores].sort(([, a], [, b]) => b - a);
  const best = ranked[0]?.[1] ?? 0;
  return ranked.filter(([, score]) => score >= best * LEAST_SHARE).map(([id]) => id);
}

function readLine(text: string, lookUp: (word: string) => Mention | undefined): Line | undefined {
  if (CHATTER.test(text)) return undefined;
  const mentions: Mention[] = TOOL_ERRORS.flatMap(([error, tool]) => {
    const ids = error.test(text) && lookUp(tool)?.ids;
    return ids ? [{ ids, form: 'qualified' }] : [];
  });
  const rest = text.replace(WORD, (word, offset: number) => {
    const mention = lookUp(word);
    if (!mention) return word;
    const isQuoted = /['"`]/.test(text.charAt(offset - 1));
    const hasVersion = /^(?: \(?v?|[=<>~]=)\d+\.\d/.test(
      text.slice(offset + word.length, offset + word.length + 16),
    );
    if (mention.form !== 'word') mentions.push(mention);
    else if (isQuoted || hasVersion) mentions.push({ ...mention, form: 'qualified' });
    else if (LOG_WORD.test(word)) return word;
    else mentions.push(mention);
    // `AxiosError` also says what kind of line this is.
    return mention.form === 'identifier' ? (/Error|Exception/.exec(word)?.[0] ?? '') : '';
  });
  if (mentions.length === 0) return undefined;
  // Words with a joint in them are names, such as `http-errors`, and say nothing of this line.
  const prose = rest.replace(WORD, (word) => (/\w[-/]\w/.test(word) ? '' : word));
  const isSource = MARKED_SOURCE.test(text);
  if (!isSource && PROGRESS.test(text) && !SETBACK.test(prose)) return undefined;
  const kind = isSource ? 'source' : TROUBLE.test(prose) ? 'error' : 'plain';
  return {
    shape: rest.replace(/[^a-z]+/gi, ''),
    kind,
    isPythonFrame: PYTHON_FRAME.test(text),
    // Stack traces and tests' titles are full of identifiers.
    mentions: mentions.filter(({ form }) => form !== 'identifier' || kind !== 'plain'),
  };
}

function withoutListings(lines: Line[]): Line[] {
  const namedByShape = new Map<string, Set<string | undefined>>();
  for (const { shape, mentions } of lines) {
    const named = namedByShape.get(shape) ?? new Set();
    for (const { ids, form } of mentions) if (form !== 'installed') named.add(ids[0]);
    namedByShape.set(shape, named);
  }
  return lines.map((line) => {
    const isListing = (namedByShape.get(line.shape)?.size ?? 0) > LISTING_SIZE[line.kind];
    return isListing ? { ...line, mentions: line.mentions.filter(({ form }) => form === 'installed') } : line;
  });
}
