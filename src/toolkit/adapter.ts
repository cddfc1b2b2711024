import type {
  Adapter,
  AdapterConfig,
  AdapterContext,
  ListedDependency,
  LockMove,
  Logger,
  PlannedUpdate,
  UpdateResult,
} from '../api/index.js';
import { resolveInside } from '../system/paths.js';

/** The config schema of an adapter that takes `bumpConfig` alone. */
export const NO_FURTHER_OPTIONS = { type: 'object', additionalProperties: false, properties: {} } as const;

/** An adapter that applies whole sets. */
export abstract class BatchAdapter<Meta, Config = AdapterConfig> implements Adapter<Config, Meta> {
  constructor(
    protected readonly context: AdapterContext,
    protected readonly logger: Logger,
  ) {}

  abstract getPackageManagerType(): string;
  abstract listDependencies(config: Config): Promise<ListedDependency<Meta>[]>;
  abstract listTrackedFiles(config: Config): string[];
  abstract updateAll(
    dependencies: PlannedUpdate<Meta>[],
    config: Config,
    lockMoves?: LockMove[],
  ): Promise<UpdateResult | undefined>;

  update(dependency: PlannedUpdate<Meta>, config: Config): Promise<UpdateResult | undefined> {
    return this.updateAll([dependency], config);
  }
}

/** The absolute form of a path relative to the entry's directory. Throws if it leaves the repository. */
export function projectPath({ rootDir, workdir }: AdapterContext, ...parts: string[]): string {
  return resolveInside(rootDir, workdir, ...parts);
}
