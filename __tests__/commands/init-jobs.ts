import { githubJob } from '../../src/commands/init/github.js';
import { gitlabJob } from '../../src/commands/init/gitlab.js';
import type { Job } from '../../src/commands/init/job.js';
import { chooseToolchain } from '../../src/commands/init/toolchain.js';
import { readNeeds } from '../../src/toolchains/index.js';
import { type Files, tempDir } from '../support/repository.js';

/** A project of each ecosystem, with the version files that it usually has. */
export const ECOSYSTEMS: Record<string, Files> = {
  npm: { '.nvmrc': 'v22.3.0' },
  pnpm: { 'package.json': { packageManager: 'pnpm@9.15.0', engines: { node: '>=20' } } },
  yarn: { 'package.json': { packageManager: 'yarn@4.5.0' } },
  go: { 'go.mod': 'module example.test/x\n\ngo 1.24.2\n' },
  pip: { '.python-version': '3.11.9', 'requirements.txt': '#    pip-compile requirements.in\n' },
  uv: { 'pyproject.toml': '[project]\nrequires-python = ">=3.13"\n[tool.uv]\nrequired-version = ">=0.8"' },
  cargo: { 'rust-toolchain.toml': '[toolchain]\nchannel = "1.85.0"' },
  ruby: { '.ruby-version': '3.3.6' },
  composer: { 'composer.json': { require: { php: '~8.2.0' } } },
  maven: { 'pom.xml': '<project><maven.compiler.release>21</maven.compiler.release></project>' },
};

/** `projects` has a word for each, such as `npm` or `npm:web`. */
function jobFor(projects: string, topDir: string, more: Partial<Job> = {}): Job {
  const parts = projects.split(' ').map((word) => word.split(':'));
  return {
    entries: parts.map(([name]) => ({ packageManager: { name } })),
    toolchain: chooseToolchain(
      parts.flatMap(([type, directory = '.']) => readNeeds({ type, directory, topDir })),
    ),
    source: { path: 'tools/pmbot-action', isPlaceholder: false },
    server: undefined,
    inputs: {},
    secrets: [],
    ...more,
  };
}

export function githubJobFor(projects: string, files: Files, more?: Partial<Job>) {
  return githubJob(jobFor(projects, tempDir(files), more));
}

export function gitlabJobFor(projects: string, files: Files) {
  const topDir = tempDir(files);
  return gitlabJob(jobFor(projects, topDir), topDir);
}
