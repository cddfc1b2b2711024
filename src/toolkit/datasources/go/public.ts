import type { AdapterContext } from '../../../api/index.js';
import { matchesPrefix } from './origins.js';
import { type GoSettings, readSettings } from './tool.js';

const entriesOf = ({ GOPROXY }: GoSettings): string[] =>
  GOPROXY.split(/[,|]/)
    .map((entry) => entry.trim().replace(/^https:\/\/|\/+$/g, ''))
    .filter((entry) => entry !== '');

const isProxy = (entry: string): boolean => entry !== 'direct' && entry !== 'off';

/** Tells the modules that come from the proxy which Go uses when nothing is set. It needs no request. */
export async function findPublic(
  context: AdapterContext,
  settings: GoSettings,
): Promise<(path: string) => boolean> {
  const env = { GOWORK: 'off', GOTOOLCHAIN: 'local', GOENV: 'off', GOPROXY: undefined };
  const [usual = 'off'] = entriesOf(await readSettings(context, { env }));
  const entries = entriesOf(settings);
  // Without the checksum database, a module that the proxy lacks may come from anywhere.
  const mayBeDirect = entries.includes('direct') && settings.GOSUMDB === 'off';
  const isUsual = entries[0] === usual && entries.filter(isProxy).join() === usual && !mayBeDirect;
  const patterns = [settings.GOPRIVATE, settings.GONOPROXY, settings.GONOSUMDB].join();
  return (path) => isUsual && !matchesPrefix(patterns, path);
}
