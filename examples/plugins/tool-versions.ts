// An adapter for .tool-versions. A tool's versions are the tags of the repository that the config names for it.
import { readFileSync, writeFileSync } from 'node:fs';
import { type AdapterContext, defineAdapter, type Dependency } from 'pmbot-action';

const FILE = '.tool-versions';
const LINE = /^([\w-]+)([ \t]+)(\d+(?:\.\d+)+)(?=\s|$)/gm;
const byVersion = new Intl.Collator('en', { numeric: true }).compare;

class ToolVersions {
  constructor(private readonly context: AdapterContext) {}

  getPackageManagerType = () => 'tool-versions';
  listTrackedFiles = () => [FILE];

  listDependencies({ repositories }: { repositories: Record<string, string> }) {
    const lines = [...readFileSync(FILE, 'utf8').matchAll(LINE)].filter(([, name]) => name in repositories);
    return Promise.all(lines.map(([, name, , current]) => this.lookUp(name, current, repositories[name])));
  }

  async update({ name, wanted }: Dependency) {
    const move = (line: string, tool: string, gap: string) => (tool === name ? name + gap + wanted : line);
    writeFileSync(FILE, readFileSync(FILE, 'utf8').replace(LINE, move));
  }

  private async lookUp(name: string, current: string, repository: string): Promise<Dependency> {
    const { exitCode, stdout, output } = await this.context.tools.git([
      'ls-remote',
      '--tags',
      '--',
      repository,
    ]);
    const tags = stdout.match(/(?<=refs\/tags\/v?)\d+(\.\d+)+$/gm) ?? [];
    const latest = [current, ...tags].sort(byVersion).at(-1) ?? current;
    return { name, current, wanted: latest, latest, error: exitCode === 0 ? undefined : output };
  }
}

export default defineAdapter({
  name: 'tool-versions',
  core: ToolVersions,
  configSchema: { required: ['repositories'], properties: { repositories: { type: 'object' } } },
});
