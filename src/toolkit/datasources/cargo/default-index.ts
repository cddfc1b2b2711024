import { readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UpdateError } from '../../../api/index.js';
import type { Cargo } from './cargo.js';

const CACHE_FOLDER = /registry[\\/]+index[\\/]+([\w.-]+)-[0-9a-f]{16}\b/;

/**
 * The address of the index that cargo has built in. No command prints it, but cargo names its cache after the
 * host. Offline, that name shows in its debug log; should the log change, a real look-up creates the folder.
 */
export async function findDefaultIndex(
  cargo: Cargo,
  anyCrate: string,
  { offline = false } = {},
): Promise<string> {
  const home = cargo.context.tools.makeTempDir();
  const manifest = `package = { name = "pmbot-probe", version = "0.0.0" }
lib.path = "lib.rs"
dependencies.${JSON.stringify(anyCrate)} = "*"
[workspace]
`;
  await writeFile(join(home, 'Cargo.toml'), manifest);
  const env = {
    CARGO_HOME: home,
    CARGO_REGISTRIES_CRATES_IO_PROTOCOL: 'sparse',
    CARGO_HTTP_PROXY: cargo.settings.get('http', 'proxy'),
    CARGO_HTTP_CAINFO: cargo.settings.getPath('http', 'cainfo'),
  };
  let log = '';
  for (const way of [{ CARGO_NET_OFFLINE: 'true', CARGO_LOG: 'debug' }, ...(offline ? [] : [{}])]) {
    ({ output: log } = await cargo.try(['generate-lockfile'], { cwd: home, env: { ...env, ...way } }));
    const host = CACHE_FOLDER.exec([log, ...readdirSync(home, { recursive: true })].join('\n'))?.[1];
    if (host) return `sparse+https://${host}/`;
  }
  throw new UpdateError('unavailable', 'cargo could not reach its default registry.', {
    remedy: 'Check the network, and that the default toolchain is Rust 1.68 or later.',
    log,
  });
}
