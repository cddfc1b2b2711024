/** Units by the spellings under which a log may name them. */
export type NameIndex = ReadonlyMap<string, string[]>;

export interface Mention {
  ids: string[];
  /** `installed`: a path into the package's own files. `word`: nothing shows that a package is meant. */
  form: 'installed' | 'qualified' | 'word';
}

const LONGEST_NAME = 220;
/** Folders in which a path goes on with a package's name. */
const INSTALL_FOLDER =
  /(?<=^|\/)(?:node-modules|(?:site|dist)-packages|vendor|gems|pkg\/mod|registry\/src\/[^/]+|\.m2\/repository|files-2\.1)\//g;
/** What may follow a whole name: a path, a member, a version. */
const NAME_END = /[/:@.]|-(?=v?\d+\.\d)|$/g;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|json|py|rb|go|rs|php|java|kt|ya?ml|toml|xml|lock|md|txt)(?::|$)/;

/** One spelling for what tools write differently: case, crates' underscores, Windows paths, Go's `!` for a capital. */
function normalize(text: string): string {
  return text.toLowerCase().replaceAll('_', '-').replace(/\\+/g, '/').replaceAll('!', '');
}

/** Guesses at the names that a package's code goes by. */
function aliasesOf(name: string): string[] {
  const [group = '', artifact] = name.split(':');
  if (artifact) {
    const leaf = artifact.split('-').at(-1) ?? artifact;
    const javaPackages = [group, `${group}.${leaf}`, group.replace(/(?<=\..+\.)[^.]+$/, leaf)];
    const paths = [`${group}.${artifact}`, ...javaPackages].map((dotted) => dotted.replaceAll('.', '/'));
    return [artifact, `${group}/${artifact}`, ...javaPackages, ...paths];
  }
  if (name.includes('/')) return [];
  const pythonModule = name.replace(/^(?:python-|py-?)(?=.{3})|-(?:python|py)$/, '');
  return [pythonModule, name.replaceAll('-', '.'), name.replace(/[-.]/g, '/')];
}

export function indexNames(units: { id: string; names: string[] }[]): NameIndex {
  const names = new Map<string, string[]>();
  const aliases = new Map<string, string[]>();
  const add = (index: Map<string, string[]>, key: string, id: string): void => {
    const ids = index.get(key) ?? [];
    if (key !== '' && !ids.includes(id)) index.set(key, [...ids, id]);
  };
  for (const unit of units) {
    for (const name of unit.names.map(normalize)) {
      add(names, name, unit.id);
      for (const alias of aliasesOf(name)) add(aliases, alias, unit.id);
    }
  }
  // A real name beats a guess.
  return new Map([...aliases, ...names]);
}

/** The units that one word of a log names: a path, an import, coordinates or a plain name. */
export function mentionIn(word: string, index: NameIndex): Mention | undefined {
  const text = normalize(word);
  const starts = [...text.matchAll(INSTALL_FOLDER)].map((folder) => folder.index + folder[0].length);
  // The innermost package that is planned: a dependency's own dependencies move with it.
  for (const start of starts.reverse()) {
    const path = text.slice(start, start + LONGEST_NAME);
    const found = longestName(path, index, (rest) => !rest.startsWith('.') || /^\.py(?::|$)/.test(rest));
    if (found) return { ids: found.ids, form: 'installed' };
  }
  if (starts.length > 0) return undefined;

  const start = text.slice(0, LONGEST_NAME).replace(/^(?:app|java\.base)\/+|[.:]+$/g, '');
  const found = longestName(start, index, (rest, name) => {
    const isOwnFile = !name.includes('/') && /^[./]/.test(rest) && SOURCE_FILE.test(rest);
    return !isOwnFile && !/^\.[^/]*@/.test(rest);
  });
  return (
    found && { ids: found.ids, form: found.name === start && /^[a-z]+$/.test(start) ? 'word' : 'qualified' }
  );
}

function longestName(
  text: string,
  index: NameIndex,
  mayGoOn: (rest: string, name: string) => boolean,
): { name: string; ids: string[] } | undefined {
  for (const end of [...text.matchAll(NAME_END)].reverse()) {
    const name = text.slice(0, end.index);
    const ids = index.get(name);
    if (!ids) continue;
    const rest = text.slice(end.index);
    const isOtherGoModule = name.includes('.') && /^\/v(?:[2-9]|\d{2})(?:[/@.]|$)/.test(rest);
    const isOtherArtifact = name.includes('.') && !name.includes(':') && /^:[a-z]/.test(rest);
    if (!isOtherGoModule && !isOtherArtifact && mayGoOn(rest, name)) return { name, ids };
  }
  return undefined;
}
