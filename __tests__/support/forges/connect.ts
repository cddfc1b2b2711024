import type { ProviderSettings } from '../../../src/api/index.js';
import { github } from '../../../src/providers/github/index.js';
import { gitlab } from '../../../src/providers/gitlab/index.js';
import { Machine } from '../../../src/system/machine.js';
import { Masker } from '../../../src/system/secrets.js';
import type { FakeForge } from './index.js';

export type ConnectOptions = Partial<ProviderSettings> & { env?: Record<string, string | undefined> };

/** The real provider, connected to a fake as in one of its jobs. `warnings` collects what it logs. */
export async function connectTo(fake: FakeForge, { env = fake.env, ...settings }: ConnectOptions = {}) {
  const warnings: string[] = [];
  const logger = { debug() {}, info() {}, warn: (line: string) => void warnings.push(line), error() {} };
  const machine = new Machine({ env: { PATH: process.env.PATH, ...env }, masker: new Masker(), debug() {} });
  const repositoryDir = fake.repository;
  const tools = machine.tools(repositoryDir);
  const forge = await { github, gitlab }[fake.kind].connect({
    readOnly: false,
    repositoryDir,
    tools,
    logger,
    ...settings,
  });
  return Object.assign(forge, { warnings, logger, machine });
}
