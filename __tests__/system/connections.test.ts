import { expect, test } from '@jest/globals';
import { Connections } from '../../src/system/http/connections.js';
import { startServer } from '../support/server.js';
import { startTlsFront } from '../support/tls.js';

test("the runner's certificates count for the job's GitLab alone, beside the user's own", async () => {
  const server = await startServer((_request, response) => response.end());
  const [own, other] = await Promise.all([startTlsFront(server.url), startTlsFront(server.url)]);
  const ask = (env: object) => {
    const connections = new Connections({
      CI_SERVER_URL: own.url,
      CI_SERVER_TLS_CA_FILE: own.certificate,
      ...env,
    });
    return connections
      .send({ url: own.url })
      .then(
        ({ status }) => status,
        ({ code }) => code,
      )
      .finally(() => connections.close());
  };
  const answers = await Promise.all([
    ask({}),
    ask({ CI_SERVER_TLS_CA_FILE: other.certificate, NODE_EXTRA_CA_CERTS: own.certificate }),
    ask({ CI_SERVER_URL: other.url }),
    ask({ CI_SERVER_TLS_CA_FILE: `${own.certificate}.gone` }),
  ]);
  own.close();
  other.close();
  await server.close();
  expect(answers).toEqual([200, 200, 'DEPTH_ZERO_SELF_SIGNED_CERT', 'DEPTH_ZERO_SELF_SIGNED_CERT']);
});
