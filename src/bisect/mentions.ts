type Spellings = ReadonlyMap<string, string[]>;

/** Units by the spellings under which a log may name them. */
export interface NameIndex {
  names: Spellings;
  /** Without joints, as in `someName` for `some-name`. */
  variables: Spellings;
  /** What Go code puts before a dot. */
  goPackages: Spellings;
}

export interface Mention {
  ids: string[];
  /**
   * `installed`: a path into the package's own files. `identifier`: a name in code that resembles the package's.
   * `word`: nothing shows that a package is meant.
   */
  form: 'installed' | 'qualified' | 'identifier' | 'word';
}

const LONGEST_NAME = 220;
/** Folders in which a path goes on with a package's name. */
const INSTALL_FOLDER =
  /(?<=^|\/)(?:node-modules|(?:site|dist)-packages|vendor|gems|pkg\/mod|registry\/src\/[^/]+|\.m2\/repository|files-2\.1)\//g;
/** What may follow a whole name: a path, a member, a version. */
const NAME_END = /[/:@.]|-(?=v?\d+\.\d)|$/g;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|json|py|rb|go|rs|php|java|kt|ya?ml|toml|xml|lock|md|txt)(?::|$)/;
/** What Babel, TypeScript, esbuild and webpack put around the variable of an import. */
const BUNDLER_MARKS = /^_+|^import_|_\d+$|__WEBPACK_IMPORTED_MODULE_\d+_+(?:default)?$/g;
/** Identifiers that a language has itself, though packages have these names too. */
const BUILT_IN =
  /^(?:is[A-Z]|(?:Assertion|Attribute|Import|Index|Key|Name|Range|Reference|Runtime|Syntax|Timeout|Type|Value)Error$)/;
const GO_STANDARD = /^(?:context|crypto|errors|http|json|log|maps|net|slices|sql|sync|text|time)$/;
/** Packages have these names, but in a log they are nearly always just words. */
export const LOG_WORD =
  /^(?:assert|build|code|config|debug|errors?|expect|file|http|https|info|json|log|module|node|npm|path|process|request|run|tests?|time|type|url|util|version)\W*$/i;

/** Much-used packages whose code goes by a name that no rule gives. */
const IMPORT_NAMES = new Map([
  ['attrs', 'attr'],
  ['beautifulsoup4', 'bs4'],
  ['djangorestframework', 'rest-framework'],
  ['grpcio', 'grpc'],
  ['opencv-python', 'cv2'],
  ['pillow', 'pil'],
  ['protobuf', 'google.protobuf'],
  ['psycopg2-binary', 'psycopg2'],
  ['scikit-image', 'skimage'],
  ['scikit-learn', 'sklearn'],
  ['setuptools', 'pkg-resources'],
  ['com.google.code.gson:gson', 'com.google.gson'],
  ['com.google.guava:guava', 'com.google.common'],
  ['com.squareup.okhttp3:okhttp', 'okhttp3'],
  ['commons-io:commons-io', 'org.apache.commons.io'],
  ['joda-time:joda-time', 'org.joda.time'],
]);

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

/** `logr` for `github.com/go-logr/logr`, `yaml` for `gopkg.in/yaml.v3`, `redis` for `github.com/redis/go-redis/v9`. */
function goPackageOf(name: string): string {
  const leaf = /^[^@/]+\.[^/]+\/(?:.+\/)?([^/]+)$/.exec(name.replace(/[/.]v\d+$/, ''))?.[1] ?? '';
  return GO_STANDARD.test(leaf) ? '' : leaf.replace(/^go-|[-.]go$/g, '');
}

/** `somename` for `some-name` and `@scope/some-name`. */
function variableOf(name: string): string {
  const leaf = name.replace(/^@(?!types\/)[^/]+\/(?=.+-)/, '');
  return /^[a-z\d-]+$/.test(leaf) && !LOG_WORD.test(leaf) ? leaf.replaceAll('-', '') : '';
}

export function indexNames(units: { id: string; names: string[] }[]): NameIndex {
  const names = new Map<string, string[]>();
  const aliases = new Map<string, string[]>();
  const variables = new Map<string, string[]>();
  const goPackages = new Map<string, string[]>();
  const add = (index: Map<string, string[]>, key: string, id: string): void => {
    const ids = index.get(key) ?? [];
    if (key !== '' && !ids.includes(id)) index.set(key, [...ids, id]);
  };
  for (const unit of units) {
    for (const name of unit.names.map(normalize)) {
      add(names, name, unit.id);
      for (const alias of aliasesOf(name)) add(aliases, alias, unit.id);
      const imported = IMPORT_NAMES.get(name) ?? '';
      for (const alias of [imported, imported.replaceAll('.', '/')]) add(aliases, alias, unit.id);
      add(variables, variableOf(name), unit.id);
      add(goPackages, goPackageOf(name), unit.id);
    }
  }
  // A real name beats a guess.
  return { names: new Map([...aliases, ...names]), variables, goPackages };
}

/** The units that one word of a log names: a path, an import, coordinates or a plain name. */
export function mentionIn(word: string, index: NameIndex): Mention | undefined {
  const text = normalize(word);
  const starts = [...text.matchAll(INSTALL_FOLDER)].map((folder) => folder.index + folder[0].length);
  // The innermost package that is planned: a dependency's own dependencies move with it.
  for (const start of starts.reverse()) {
    const path = text.slice(start, start + LONGEST_NAME);
    const found = longestName(
      path,
      index.names,
      (rest) => !rest.startsWith('.') || /^\.py(?::|$)/.test(rest),
    );
    if (found) return { ids: found.ids, form: 'installed' };
  }
  if (starts.length > 0) return undefined;

  const start = text.slice(0, LONGEST_NAME).replace(/^(?:app|java\.base)\/+|[.:]+$/g, '');
  const found = longestName(start, index.names, (rest, name) => {
    const isOwnFile = !name.includes('/') && /^[./]/.test(rest) && SOURCE_FILE.test(rest);
    return !isOwnFile && !/^\.[^/]*@/.test(rest);
  });
  if (found)
    return { ids: found.ids, form: found.name === start && /^[a-z]+$/.test(start) ? 'word' : 'qualified' };
  const ids = identifierIn(word.slice(0, LONGEST_NAME), index);
  return ids && { ids, form: 'identifier' };
}

/** The units that a variable, a class or a Go package is named after. */
function identifierIn(word: string, { variables, goPackages }: NameIndex): string[] | undefined {
  const [, head, member] = /^(\w+)(?:\.(\w[\w.]*))?[.:]*$/.exec(word) ?? [];
  if (head === undefined || BUILT_IN.test(head) || SOURCE_FILE.test(word)) return undefined;
  const goPackage = /^[A-Z]/.test(member ?? '') ? goPackages.get(head) : undefined;
  // A plain word is no sign of code: `tslib` does not mean `ts-lib`.
  if (goPackage || !/.[A-Z]|_/.test(head)) return goPackage;
  const lookUp = (name = ''): string[] | undefined => variables.get(name.replaceAll('_', '').toLowerCase());
  // `AxiosError` and `PydanticUserError` begin with their package.
  const thrower = /^([A-Z][a-z\d]+)\w*(?:Error|Exception)$/.exec(head)?.[1];
  return lookUp(head.replace(BUNDLER_MARKS, '')) ?? lookUp(thrower);
}

function longestName(
  text: string,
  index: Spellings,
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
