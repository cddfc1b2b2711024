import type { AdapterConfig, ListedDependency } from '../../../api/index.js';
import { JavaScriptAdapter } from './adapter.js';
import type { Draft } from './draft.js';
import { type AgeFindings, ReleaseAgeResolver } from './older-versions.js';
import type { ChosenProgram, Program } from './program.js';
import type { PackageMeta, RegistrySettings } from './types.js';
import { setJsonOrYamlStrings } from './yaml.js';

export interface Attempt extends AgeFindings {
  draft: Draft;
  program: Program;
  settings: RegistrySettings;
}

/** pnpm and Yarn: tools that come in several versions, and that pmbot keeps away from young releases. */
export abstract class PnpmOrYarnAdapter extends JavaScriptAdapter {
  protected override readonly setStrings = setJsonOrYamlStrings;
  /** How a shell command starts the project's version of the tool. */
  protected invocation = this.getPackageManagerType();
  private chosen: Promise<ChosenProgram> | undefined;
  private resolver: ReleaseAgeResolver | undefined;

  protected abstract chooseProgram(): Promise<ChosenProgram>;
  /** Goes from the pinned manifests to a lock file that fits the final ones. */
  protected abstract attempt(attempt: Attempt): Promise<void>;

  protected openProgram(): Promise<ChosenProgram> {
    return (this.chosen ??= this.chooseProgram());
  }

  override async listDependencies(config?: AdapterConfig): Promise<ListedDependency<PackageMeta>[]> {
    const listed = await super.listDependencies(config);
    if (listed.some(({ releases }) => releases?.length))
      this.invocation = (await this.openProgram()).invocation;
    return listed;
  }

  protected async resolve(draft: Draft): Promise<string[]> {
    const registry = await this.openRegistry();
    const { program, notes } = await this.openProgram();
    this.resolver ??= new ReleaseAgeResolver(registry, this.lock?.packages, this.context.releasedBefore);
    await this.resolver.run(draft, async (findings) => {
      await this.attempt({ ...findings, draft, program, settings: registry.settings });
      return this.lock ? this.parseLock(draft.readLock(), this.project.lockFile).packages : [];
    });
    return notes;
  }
}
