import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type AdapterContext, type Runtime, UpdateError } from '../../api/index.js';
import { directoriesUpTo, relativePath } from '../../system/paths.js';
import { readText } from '../../system/text-file.js';
import { projectPath } from '../../toolkit/adapter.js';
import { parseToml } from '../../toolkit/files/toml.js';
import type { Cargo } from '../../toolkit/datasources/cargo/cargo.js';
import { type Lock, readLock } from './lock-file.js';

export interface Member {
  name: string;
  version: string;
  /** The manifest's absolute path. */
  manifest: string;
  rust: Runtime | undefined;
  /** A library that may be published, so that others depend on its requirements. */
  isPublished: boolean;
  /** The manifests of the packages that it needs by path to build. */
  needsByPath: string[];
}

/** The packages that share a lock file. A package on its own is a workspace of one. */
export interface Workspace {
  root: string;
  manifest: string;
  members: Member[];
  lockPath: string;
  /** As the source branch has it. A library may have none. */
  lock: Lock | undefined;
}

const LIBRARY_KINDS = ['lib', 'rlib', 'dylib', 'proc-macro'];

interface Metadata {
  workspace_root: string;
  packages: {
    name: string;
    version: string;
    manifest_path: string;
    rust_version?: string | null;
    publish?: string[] | null;
    targets: { kind: string[] }[];
    dependencies: { kind: string | null; path?: string }[];
  }[];
}

export function isExcluded(context: AdapterContext, path: string): boolean {
  return context.isExcluded?.(relativePath(context.workdir, path)) === true;
}

export function readManifest({ rootDir }: AdapterContext, path: string): Record<string, unknown> {
  const label = relativePath(rootDir, path);
  return parseToml(readText(path, label), label);
}

export function readLockAt({ rootDir }: AdapterContext, path: string): Lock | undefined {
  return readLock(path, relativePath(rootDir, path));
}

/** The Rust version that the project's toolchain file pins, if it is a number. */
function pinnedToolchain({ rootDir }: AdapterContext, directory: string): Runtime | undefined {
  const path = directoriesUpTo(rootDir, directory)
    .flatMap((folder) => [join(folder, 'rust-toolchain'), join(folder, 'rust-toolchain.toml')])
    .find((candidate) => existsSync(candidate));
  const version = path && /^\s*(?:channel\s*=\s*["'])?(1\.\d+(?:\.\d+)?)/m.exec(readText(path))?.[1];
  return version ? { name: 'Rust', version, origin: basename(path) } : undefined;
}

function unreadable({ rootDir }: AdapterContext, directory: string, log: string): UpdateError {
  const cause = /^error: (.*)/m.exec(log)?.[1] ?? 'it gave no reason';
  const [, file, line = ''] = /--> (.+?):(\d+):\d+/.exec(log) ?? [];
  const place = file
    ? `${relativePath(rootDir, resolve(directory, file))}:${line}`
    : relativePath(rootDir, join(directory, 'Cargo.toml'));
  const remedy = /rustup|toolchain/.test(cause)
    ? 'Install the toolchain that the project asks for before pmbot runs.'
    : 'Mend the project until `cargo metadata --no-deps` passes in a fresh clone, and commit it.';
  return new UpdateError('fatal', `${place}: cargo cannot read the project: ${cause}`, { remedy, log });
}

/** Asks cargo, which alone knows all the rules of membership. Needs no network. */
export async function readWorkspace(cargo: Cargo, directory: string): Promise<Workspace> {
  const { context } = cargo;
  const manifest = projectPath(context, directory, 'Cargo.toml');
  if (!existsSync(manifest)) {
    throw new UpdateError('fatal', `There is no ${relativePath(context.rootDir, manifest)}.`, {
      remedy: "Set the entry's `directory` to the folder that holds Cargo.toml.",
    });
  }
  readManifest(context, manifest);
  const result = await cargo.try(['metadata', '--no-deps', '--format-version=1'], { cwd: directory });
  if (result.exitCode !== 0) throw unreadable(context, directory, result.output);
  const metadata = JSON.parse(result.stdout) as Metadata;
  const root = projectPath(context, metadata.workspace_root);
  const lockPath = projectPath(context, root, 'Cargo.lock');
  const toolchain = pinnedToolchain(context, directory);
  const members = metadata.packages.map(
    ({ name, version, manifest_path, rust_version, publish, targets, dependencies }) => ({
      name,
      version,
      manifest: projectPath(context, manifest_path),
      rust: rust_version ? { name: 'Rust', version: rust_version, origin: 'rust-version' } : toolchain,
      needsByPath: dependencies.flatMap(({ kind, path }) =>
        path && kind !== 'dev' ? join(path, 'Cargo.toml') : [],
      ),
      isPublished:
        publish?.length !== 0 && targets.some(({ kind }) => kind.some((it) => LIBRARY_KINDS.includes(it))),
    }),
  );
  return {
    root,
    manifest: projectPath(context, root, 'Cargo.toml'),
    members,
    lockPath,
    lock: readLockAt(context, lockPath),
  };
}
