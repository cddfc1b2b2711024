import type { CheckedConfig, Host } from '../host.js';
import { checkConfig, type Executes } from './check.js';
import { detectEntries } from './detect.js';

export type { Executes };
export { describeIn, resolveVariables } from './resolve.js';

/** The config as a command needs it; detected, if there is no file. It is checked again only if a hook has changed it. */
export async function configFor(host: Host, executes: Executes): Promise<CheckedConfig> {
  if (!host.locate && !host.checked) host.service.packageManagers.unshift(...(await detectEntries(host)));
  const key = (): string => JSON.stringify([executes, host.service, host.setup.options]);
  if (host.checked?.key !== key()) {
    const config = await checkConfig(host, executes);
    host.checked = { ...config, key: key() };
  }
  return host.checked;
}
