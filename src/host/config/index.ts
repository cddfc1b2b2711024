import type { CheckedConfig, Host } from '../host.js';
import { checkConfig, type Executes } from './check.js';
import { addDetectedEntries } from './detect.js';

export type { Executes };
export { describeIn, resolveVariables } from './resolve.js';

/** The config as a command needs it, with detected entries if it lists none. It is checked again only if a hook has changed it. */
export async function configFor(host: Host, executes: Executes): Promise<CheckedConfig> {
  if (!host.checked && !host.detects) await addDetectedEntries(host);
  const key = (): string => JSON.stringify([executes, host.service, host.setup.options]);
  if (host.checked?.key !== key()) {
    const config = await checkConfig(host, executes);
    host.checked = { ...config, key: key() };
  }
  return host.checked;
}
