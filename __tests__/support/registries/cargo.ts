import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { tempDir } from '../repository.js';
import { startServer } from '../server.js';

export interface Crate {
  /** Names and requirements; with a pair, the platform too. */
  needs?: Record<string, string | [requirement: string, target: string]>;
  code?: string;
  features?: string[];
  rust?: string;
  edition?: string;
  yanked?: boolean;
  /** Published a moment ago. */
  young?: boolean;
}

export type Crates = Record<string, Record<string, Crate>>;

export function indexPath(name: string) {
  if (name.length < 3) return `${name.length}/${name}`;
  return name.length === 3 ? `3/${name[0]}/${name}` : `${name.slice(0, 2)}/${name.slice(2, 4)}/${name}`;
}

function pack(name: string, version: string, crate: Crate) {
  const { needs = {}, code, rust, yanked = false, young } = crate;
  const features = Object.fromEntries((crate.features ?? []).map((feature) => [feature, []]));
  const deps = Object.entries(needs).map(([dependency, need]) => {
    const [req, target = null] = [need].flat();
    return {
      name: dependency,
      req,
      target,
      features: [],
      optional: false,
      default_features: true,
      kind: 'normal',
    };
  });
  const manifest = [
    `[package]\nname = "${name}"\nversion = "${version}"\nrepository = "https://forge.test/crates/${name}"`,
    ...(crate.edition ? [`edition = "${crate.edition}"`] : []),
    ...deps.map(
      (dep) =>
        `[${dep.target ? `target.'${dep.target}'.` : ''}dependencies.${dep.name}]\nversion = "${dep.req}"`,
    ),
  ];
  const folder = `${name}-${version}`;
  const cwd = tempDir({
    [`${folder}/Cargo.toml`]: manifest.join('\n'),
    [`${folder}/src/lib.rs`]: code ?? 'pub fn answer() -> u32 { 42 }\n',
  });
  const file = execFileSync('tar', ['-czf', '-', `${folder}/src/lib.rs`, `${folder}/Cargo.toml`], { cwd });
  const cksum = createHash('sha256').update(file).digest('hex');
  const pubtime = young ? new Date().toISOString().replace(/\.\d+/, '') : '2020-01-01T00:00:00Z';
  const line = { name, vers: version, deps, cksum, features, yanked, rust_version: rust, pubtime };
  return { file, line };
}

/**
 * A sparse registry on loopback. `history` is what it held when the project was locked, and `publish()`
 * adds the later releases. With a `token`, it answers nobody else.
 */
export async function startCargoRegistry(history: Crates, { token }: { token?: string } = {}) {
  const files = new Map<string, string | Buffer>();
  const state = { status: 200 };
  const publish = (crates: Crates) => {
    for (const [name, versions] of Object.entries(crates)) {
      for (const [version, crate] of Object.entries(versions)) {
        const { file, line } = pack(name, version, crate);
        files.set(`dl/${name}/${version}/download`, file);
        files.set(indexPath(name), `${files.get(indexPath(name)) ?? ''}${JSON.stringify(line)}\n`);
      }
    }
  };
  const server = await startServer((request, response) => {
    const file = files.get(decodeURIComponent(request.url!.slice(1)));
    if (token && request.headers.authorization !== token) return response.writeHead(401).end();
    return response.writeHead(file ? state.status : 404).end(file);
  });
  files.set('config.json', JSON.stringify({ dl: `${server.url}/dl`, 'auth-required': Boolean(token) }));
  publish(history);
  const index = `sparse+${server.url}/`;
  const settings = `source.crates-io.replace-with = "test"\nsource.test.registry = "${index}"\nnet.retry = 0\n`;
  /** For a cargo that takes this registry for the default one. */
  const env = { CARGO_HOME: tempDir({ 'config.toml': settings }) };
  return { ...server, index, env, files, state, publish };
}
