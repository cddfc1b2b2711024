import { PmbotError } from '../../api/index.js';
import { mavenVersioning } from '../../toolkit/versioning/maven.js';
import { ceilingAbove } from '../../toolkit/versioning/numbers.js';

const INTERVAL = /^([[(]\s*)([^\s,]*)(\s*,\s*)([^\s,]*?)(\s*[\])])$/;

/** A range of one piece, such as `[1.0,2.0)`. */
export function isInterval(text: string): boolean {
  return INTERVAL.test(text);
}

export function admits(interval: string, version: string): boolean {
  const [, open = '', low, , high, close = ''] = INTERVAL.exec(interval) ?? [];
  const above = low ? mavenVersioning.compare(version, low) : 1;
  const below = high ? mavenVersioning.compare(high, version) : 1;
  return (open.includes('[') ? above >= 0 : above > 0) && (close.includes(']') ? below >= 0 : below > 0);
}

/** The newest version in the range, a stable one if there is any. */
export function resolveInterval(interval: string, versions: readonly string[]): string {
  const admitted = versions
    .filter((it) => admits(interval, it))
    .sort((a, b) => mavenVersioning.compare(b, a));
  const version = admitted.find((it) => !mavenVersioning.channel(it)) ?? admitted[0];
  if (version === undefined) throw new PmbotError(`No release matches ${interval}.`, 'not-found');
  return version;
}

/** Widens the range until it admits the version. With `raises`, it also starts there. */
export function moveInterval(interval: string, version: string, raises: boolean): string {
  const [, open = '', low = '', comma = '', high = '', close = ''] = INTERVAL.exec(interval) ?? [];
  const ceiling = close.includes(']') ? version : ceilingAbove(high, version);
  const start = raises && low ? open.replace('(', '[') + version : open + low;
  return start + comma + (admits(interval, version) ? high : ceiling) + close;
}
