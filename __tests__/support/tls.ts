import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import { tempDir } from './repository.js';
import { mustRun } from './run.js';

/** Puts a server on loopback behind a certificate that nothing trusts yet. */
export async function startTlsFront(url: string) {
  const dir = tempDir();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  await mustRun('openssl', request.split(' '), { cwd: dir });
  const certificate = join(dir, 'cert');
  const server = createServer(
    { key: readFileSync(join(dir, 'key')), cert: readFileSync(certificate) },
    (client) => pipeline(client, connect(Number(new URL(url).port), '127.0.0.1'), client, () => {}),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `https://127.0.0.1:${port}`, certificate, close: () => server.close() };
}
