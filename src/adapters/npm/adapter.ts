import { join } from 'node:path';
import type { DefaultCommand } from '../../api/index.js';
import { readTextIfPresent } from '../../system/text-file.js';
import { DAY, MINUTE } from '../../system/time.js';
import { stringsAt } from '../../toolkit/files/data.js';
import { parseJsonObject } from '../../toolkit/files/json.js';
import { shellWord } from '../../toolkit/shell.js';
import { settingsFrom } from '../shared/javascript/access.js';
import { JavaScriptAdapter } from '../shared/javascript/adapter.js';
import { keepAddresses } from '../shared/javascript/addresses.js';
import { composeCommand } from '../shared/javascript/default-command.js';
import type { Draft } from '../shared/javascript/draft.js';
import { locateNpm, type Npmrc, readNpmrc, readNpmrcFile } from '../shared/javascript/npmrc.js';
import { chooseProgram, type ChosenProgram, NPM, Program } from '../shared/javascript/program.js';
import type { Packument } from '../shared/javascript/registry.js';
import { versionsOf } from '../shared/javascript/release-age.js';
import type { Project, RegistrySettings } from '../shared/javascript/types.js';
import { requestedTool } from '../shared/javascript/workspaces.js';
import { AgeGuard } from './age-guard.js';
import { MetadataCache } from './cache.js';
import { parseLock } from './lock.js';
import { omitsAddresses, readLockData, releasePeers, unpin } from './lock-edits.js';
import { readProject } from './project.js';

const LOCK_ONLY =
  `install --package-lock-only --package-lock --save --ignore-scripts --prefer-offline --no-audit
  --no-fund --no-update-notifier --no-dry-run --no-json --loglevel=error`.split(/\s+/);
/** Left to itself, npm fills a young heap of up to 200 MB with parsed packuments. */
const SMALL_HEAP = '--max-semi-space-size=8';

export class NpmAdapter extends JavaScriptAdapter {
  protected readonly parseLock = parseLock;
  private npmrc: Npmrc | undefined;
  private cache: MetadataCache | undefined;
  private chosen: Promise<ChosenProgram> | undefined;

  getPackageManagerType(): string {
    return 'npm';
  }

  listSettingsFiles(): string[] {
    return ['.npmrc'];
  }

  getDefaultCommand(): DefaultCommand {
    const run = (script: string): string => (script === 'test' ? 'npm test' : `npm run ${script}`);
    return composeCommand(this.project, {
      install: this.lock ? 'npm ci' : 'npm install --no-package-lock',
      run,
      runInMembers: (script, members) =>
        members.map(({ directory }) => `${run(script)} --prefix ${shellWord(directory)}`).join(' && '),
    });
  }

  protected readProject(): Project {
    return readProject(this.context);
  }

  protected readSettings(): Promise<RegistrySettings> {
    return settingsFrom(this.context, this.readNpmrc(), () =>
      this.onPath().run(['config', 'get', 'registry', '--workspaces=false', '--no-update-notifier']),
    );
  }

  protected override onOutdated(packument: Packument): void {
    this.openCache().add(packument, versionsOf(this.lock?.packages ?? [], packument.name));
  }

  protected async resolve(draft: Draft): Promise<string[]> {
    const { changes, oldLock } = draft;
    const registry = await this.openRegistry();
    const { program, notes } = await (this.chosen ??= this.chooseNpm());
    const { lock } = this;
    const before = lock && this.findCutoff();
    const guard = before && new AgeGuard(registry, this.openCache(), lock.packages, before);
    const args = [...LOCK_ONLY, ...this.optionsFor(oldLock, before)];
    const install = (): Promise<string> => {
      this.openCache().flush();
      return program.run(args, {
        NODE_OPTIONS: `${SMALL_HEAP} ${this.context.tools.env.NODE_OPTIONS ?? ''}`,
      });
    };
    draft.stage('pinned');
    for (let again = true; again;) {
      draft.resetLock();
      draft.editLock((text) => releasePeers(text, changes));
      try {
        await install();
      } catch (error) {
        if (await guard?.checkFailure(error)) continue;
        throw error;
      }
      again = (await guard?.checkResult(readLockData(draft.readLock()))) ?? false;
    }
    if (oldLock === undefined) return notes;
    const { name, overrides } = this.project.root.content;
    // Format 2 repeats an override's range wherever it applies, so npm has to see the final ones.
    if (this.lock?.format === '2' && overrides !== undefined) {
      draft.stage('final');
      await install();
    }
    const isNamed = name !== undefined;
    draft.editLock((text) =>
      keepAddresses(oldLock, unpin(text, oldLock, changes, isNamed), registry.settings),
    );
    return notes;
  }

  private optionsFor(oldLock: string | undefined, before: Date | undefined): string[] {
    const old = oldLock === undefined ? undefined : readLockData(oldLock);
    const options = {
      cache: this.openCache().folder,
      before: before?.toISOString(),
      'fetch-timeout': this.readNpmrc().values.has('fetch-timeout') ? undefined : 2 * MINUTE,
      'lockfile-version': this.lock?.format,
      'omit-lockfile-registry-resolved': old && omitsAddresses(old),
    };
    return Object.entries(options).flatMap(([name, value]) =>
      value === undefined ? [] : `--${name}=${value}`,
    );
  }

  /** The earliest of pmbot's own limit and those in npm's settings. */
  private findCutoff(): Date | undefined {
    const { values } = this.readNpmrc();
    const limits = [
      this.context.releasedBefore?.getTime() ?? NaN,
      Date.parse(values.get('before') ?? ''),
      Date.now() - (Number(values.get('min-release-age')) || NaN) * DAY,
    ].filter((limit) => !Number.isNaN(limit));
    return limits.length > 0 ? new Date(Math.min(...limits)) : undefined;
  }

  /** Within one major version the npm on the PATH serves, which spares a download and several processes. */
  private async chooseNpm(): Promise<ChosenProgram> {
    const onPath = this.onPath();
    const asIs = { program: onPath, invocation: 'npm', notes: [] };
    const requested = requestedTool(this.project.root.content);
    if (requested?.name !== 'npm') return asIs;
    const home = locateNpm(this.context.tools.env);
    const manifest = home && readTextIfPresent(join(home, 'package.json'));
    const installed = manifest ? stringsAt(parseJsonObject(manifest, 'npm')).version : await onPath.version();
    if (parseInt(installed ?? '') === parseInt(requested.version)) return asIs;
    return chooseProgram({
      command: 'npm',
      onPath,
      installed,
      wanted: { package: 'npm', version: requested.version },
    });
  }

  private onPath(): Program {
    return new Program(this.context, NPM, { allowEnv: this.readNpmrc().variables });
  }

  private readNpmrc(): Npmrc {
    const { workdir, tools } = this.context;
    return (this.npmrc ??= readNpmrc(this.context, [readNpmrcFile(join(workdir, '.npmrc'), tools.env)]));
  }

  private openCache(): MetadataCache {
    return (this.cache ??= new MetadataCache(this.context.tools.makeTempDir()));
  }
}
