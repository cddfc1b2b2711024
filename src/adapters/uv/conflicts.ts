import type { Reason } from '../../api/index.js';
import { publicPart } from '../../toolkit/versioning/pep440.js';
import { overlap } from '../shared/python/runtime.js';
import type { RegistryPin } from './lock-file.js';

const namesExtra = ({ marker = '' }: RegistryPin): boolean => /\bextra\b/.test(marker);

/** Whether one environment can get either of two copies of a package, by the extras or groups that it installs. */
export function areAlternatives(copies: readonly RegistryPin[]): boolean {
  const compete = (a: RegistryPin, b: RegistryPin): boolean =>
    !a.marker ||
    a.forks.some((fork) => b.forks.includes(fork)) ||
    (namesExtra(a) && overlap(a.marker, b.marker));
  return copies.some((a) => copies.some((b) => a !== b && compete(a, b)));
}

/** Whether a requirement's marker cannot pick one of these copies out. */
export function areDividedByExtras(copies: readonly RegistryPin[]): boolean {
  return copies.length > 1 && (copies.some(namesExtra) || areAlternatives(copies));
}

/** uv can only be told which versions such copies may have, which does not part builds of one version. */
export function whyInseparable(copies: readonly RegistryPin[]): Reason | undefined {
  const areDistinct =
    new Set(copies.map(({ registry }) => registry)).size === 1 &&
    copies.every(({ version }) => version === publicPart(version));
  if (areDistinct || !areAlternatives(copies)) return undefined;
  return {
    code: 'conflicting-extras',
    message: `Extras or groups that conflict take it from several indexes, or as several builds. Update it with "uv lock --upgrade-package ${copies[0]?.name ?? ''}".`,
  };
}
