const PROGRESS =
  /^\s*(Updating|Locking|Adding|Removing|Downgrading|Downloading|Downloaded|Blocking|Vendoring|Compiling) /;
/** A package that is reached by path has its folder after the version, so these pass over the project's own. */
const ASKS =
  /^\s*\.\.\. required by package `(\S+) v([^\s`]+)`.*\n(?:\s+\.\.\. .*\n)*versions that meet the requirements `([^`]+)`/m;
const HOLDS =
  /previously selected package.*\n.*satisfies dependency `\S+ = "([^"]+)"`.* of package `(\S+) v([^\s`]+)`/;
/** The same for the project's own. An exact requirement there may be a passing one of pmbot's, so it does not count. */
const OWN_ASKS =
  /^\s*\.\.\. required by package `(?<member>\S+) v\S+ \((?:\/|\w:\\).*\n(?:\s+\.\.\. .*\n)*versions that meet the requirements `(?<range>[^=`][^`]*)`/m;
const OWN_HOLDS =
  /previously selected package.*\n.*satisfies dependency `(?!pmbot-)\S+ = "(?<range>[^="][^"]*)"`.* of package `(?<member>\S+) v\S+ \((?:\/|\w:\\)/;
const FEATURE = /depends on `(\S+)`,? with features?:? `([^`]+)` but/;
const NATIVE = /links to the native library `([^`]+)`.*\npackage `(\S+) v([^\s`]+)/;

export function withoutProgress(output: string): string {
  return output
    .split('\n')
    .filter((line) => !PROGRESS.test(line))
    .join('\n');
}

/** One line on what cargo refused, and the way out. */
export function describeRefusal(log: string): string {
  const [, owner, feature = ''] = FEATURE.exec(log) ?? [];
  if (owner) return `That version of ${owner} has no feature ${feature}. Change the features by hand.`;

  const crate = /failed to select a version for `([^`]+)`/.exec(log)?.[1];
  const [, library, linker = '', linked = ''] = NATIVE.exec(log) ?? [];
  if (crate && library)
    return `Only one crate may link to ${library}, and another dependency needs ${linker} ${linked}. Update both together.`;

  const [, asker, askerVersion = '', asked = ''] = ASKS.exec(log) ?? [];
  const [, held = '', holder, holderVersion = ''] = HOLDS.exec(log) ?? [];
  const needs = [
    ...(asker ? [`${asker} ${askerVersion} needs ${crate ?? ''} ${asked}`] : []),
    ...(holder ? [`${holder} ${holderVersion} needs ${crate ?? ''} ${held}`] : []),
  ];
  const { member, range = '' } = (OWN_ASKS.exec(log) ?? OWN_HOLDS.exec(log))?.groups ?? {};
  if (crate && member && needs.length > 0)
    return `${needs.join()}, but your package ${member} requires ${crate} ${range}. Widen that in its Cargo.toml.`;
  if (crate && needs.length > 0)
    return `${needs.join(', but ')}. Wait for a release that admits another version, or replace that crate.`;
  const cause = /^error: (.*?)\.?$/m.exec(log)?.[1];
  return `cargo could not resolve these versions${cause ? `: ${cause}` : ''}.`;
}
