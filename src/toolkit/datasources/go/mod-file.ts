export interface ModuleVersion {
  name: string;
  version: string;
}

export interface Replacement {
  name: string;
  /** Absent when every version is replaced. */
  version?: string;
  /** Present when a folder, not another module, takes its place. */
  folder?: string;
  /** Present when another module, or another version, takes its place. */
  target?: ModuleVersion;
}

/** What pmbot needs of a `go.mod` or a `go.work`. */
export interface ModFile {
  module?: string;
  deprecated?: string;
  go?: string;
  toolchain?: string;
  requires: (ModuleVersion & { indirect: boolean })[];
  excludes: ModuleVersion[];
  replaces: Replacement[];
  retracts: { low: string; high: string }[];
  tools: string[];
  uses: string[];
}

interface Directive {
  verb: string;
  words: string[];
  /** The comment at the end of its line. */
  comment: string;
  /** The comment lines right above it. */
  above: string[];
}

const TOKEN = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]|(?:(?!\/\/)[^\s()[\],])+/g;

function* directivesOf(text: string): Generator<Directive> {
  let block: string | undefined;
  let above: string[] = [];
  for (const line of text.split(/\r?\n/)) {
    const tokens: string[] = line.match(TOKEN) ?? [];
    const comment = tokens.at(-1)?.startsWith('//') ? tokens.pop()?.slice(2).trim() : undefined;
    if (tokens.length === 0 && comment !== undefined) {
      above.push(comment);
      continue;
    }
    if (tokens.at(-1) === ')') block = undefined;
    else if (tokens.at(-1) === '(') block = tokens[0];
    else if (tokens.length > 0) {
      const unquoted = tokens.map((token) => token.replace(/^["`]|["`]$/g, ''));
      const [verb = '', ...words] = block === undefined ? unquoted : [block, ...unquoted];
      yield { verb, words, comment: comment ?? '', above };
    }
    above = [];
  }
}

function replacementOf(words: string[]): Replacement {
  const [name = '', version] = words.slice(0, words.indexOf('=>'));
  const [target = '', targetVersion] = words.slice(words.indexOf('=>') + 1);
  return targetVersion === undefined
    ? { name, version, folder: target }
    : { name, version, target: { name: target, version: targetVersion } };
}

/** Lenient, as Go is with a dependency's file. Go itself judges the project's own. */
export function parseModFile(text: string): ModFile {
  const file: ModFile = { requires: [], excludes: [], replaces: [], retracts: [], tools: [], uses: [] };
  for (const { verb, words, comment, above } of directivesOf(text)) {
    const [first = '', second = first] = words;
    if (verb === 'go' || verb === 'toolchain') file[verb] = first;
    else if (verb === 'exclude') file.excludes.push({ name: first, version: second });
    else if (verb === 'replace') file.replaces.push(replacementOf(words));
    else if (verb === 'retract') file.retracts.push({ low: first, high: second });
    else if (verb === 'tool') file.tools.push(first);
    else if (verb === 'use') file.uses.push(first);
    else if (verb === 'require') {
      file.requires.push({ name: first, version: second, indirect: /^indirect(;|$)/.test(comment) });
    } else if (verb === 'module') {
      file.module = first;
      const comments = [...above, comment].join('\n');
      file.deprecated = /^Deprecated: *(.+(?:\n.+)*)/m.exec(comments)?.[1]?.replaceAll('\n', ' ');
    }
  }
  return file;
}

export function findReplacement(
  replaces: readonly Replacement[],
  { name, version }: ModuleVersion,
): Replacement | undefined {
  const own = replaces.filter((replace) => replace.name === name);
  return own.find((it) => it.version === version) ?? own.find((it) => it.version === undefined);
}
