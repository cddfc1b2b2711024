import {
  type AdapterConfig,
  type AdapterContext,
  type AdapterPlugin,
  type DeclaredDependency,
  type FileAdapterDefinition,
  type FoundVersion,
  type ListedDependency,
  type Logger,
  type PlannedUpdate,
  PmbotError,
  type Release,
  type Span,
} from '../api/index.js';
import { editText, readText } from '../system/text-file.js';
import { BatchAdapter, projectPath } from './adapter.js';
import { applyEdits } from './files/edits.js';
import { lookUpAll } from './lookups.js';
import { findReleases } from './releases.js';

interface FileMeta extends Pick<FoundVersion, 'datasource' | 'versioning'> {
  package: string;
  places: (Span & { file: string })[];
}

class FileAdapter<Config> extends BatchAdapter<FileMeta, Config> {
  private files: string[] = [];
  private readonly texts = new Map<string, string>();

  constructor(
    context: AdapterContext,
    logger: Logger,
    private readonly definition: FileAdapterDefinition<Config>,
  ) {
    super(context, logger);
  }

  getPackageManagerType(): string {
    return this.definition.name;
  }

  listTrackedFiles(): string[] {
    return this.files;
  }

  async listDependencies(config: Config): Promise<ListedDependency<FileMeta>[]> {
    this.files = await this.findFiles();
    return lookUpAll(this.context, this.listDeclared(config), async ({ current, meta }) => {
      const { versions: published, latestTag, source } = await meta.datasource.lookUp(meta.package);
      return { ...findReleases({ versioning: meta.versioning, current, published, latestTag }), source };
    });
  }

  async inspectRelease(
    { meta }: PlannedUpdate<FileMeta>,
    version: string,
  ): Promise<Pick<Release, 'publishedAt' | 'blocked'>> {
    return (await meta.datasource.inspect?.(meta.package, version)) ?? {};
  }

  updateAll(updates: PlannedUpdate<FileMeta>[]): Promise<undefined> {
    const edits = updates.flatMap(({ meta, wanted }) =>
      meta.places.map((place) => ({ ...place, text: wanted })),
    );
    for (const file of new Set(edits.map((edit) => edit.file))) {
      const own = edits.filter((edit) => edit.file === file);
      editText(projectPath(this.context, file), (text) => {
        // The places are offsets in the text that was parsed.
        if (text !== this.texts.get(file))
          throw new PmbotError(`${file} changed after it was read.`, 'changed');
        return applyEdits(text, own);
      });
    }
    return Promise.resolve(undefined);
  }

  private async findFiles(): Promise<string[]> {
    const { tools, isExcluded } = this.context;
    const { stdout } = await tools.git(['ls-files', '-z', '--stage']);
    const regular = [...stdout.matchAll(/(?:^|\0)100\d{3} \w+ \d\t([^\0]*)/g)].map(([, file = '']) => file);
    return regular.filter((file) => file.search(this.definition.files) >= 0 && !isExcluded?.(file));
  }

  /** One package at one version is one dependency, in however many places it stands. */
  private listDeclared(config: Config): DeclaredDependency<FileMeta>[] {
    const parse = this.definition.createParser(this.context, config);
    const declared = new Map<string, DeclaredDependency<FileMeta>>();
    for (const file of this.files) {
      const text = readText(projectPath(this.context, file), file);
      this.texts.set(file, text);
      for (const found of parse(text, file)) {
        const { name, start, end, datasource, versioning, development } = found;
        const current = text.slice(start, end);
        const noVersion = { code: 'specifier', message: `${current} is not an exact version.` };
        const skip = found.skip ?? (versioning.isValid(current) ? undefined : noVersion);
        const key = JSON.stringify([name, found.package, current, skip?.code]);
        const dependency: DeclaredDependency<FileMeta> = declared.get(key) ?? {
          ...{ name, current, skip, development },
          meta: { package: found.package ?? name, datasource, versioning, places: [] },
        };
        dependency.meta.places.push({ file, start, end });
        dependency.files = [...new Set([...(dependency.files ?? []), file])];
        declared.set(key, dependency);
      }
    }
    return [...declared.values()];
  }
}

/** Makes a whole adapter of a parser, for files that name exact versions and have no lock. */
export function defineFileAdapter<Config = AdapterConfig>(
  definition: FileAdapterDefinition<Config>,
): AdapterPlugin<Config> {
  const core = class extends FileAdapter<Config> {
    constructor(context: AdapterContext, logger: Logger) {
      super(context, logger, definition);
    }
  };
  return { ...definition, type: 'pm', core };
}
