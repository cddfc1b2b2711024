import { UpdateError } from '../../api/index.js';

// What differs between versions of Composer for the same packages.
const TOOL_MARKS = [
  /"plugin-api-version": "[^"]*"/,
  ...['stability-flags', 'platform', 'platform-dev'].map(
    (key) => new RegExp(`"${key}": (\\[\\]|\\{\\})(?![^]*"packages-dev")`),
  ),
];

/** Takes out what a mirror adds to each package: its own download address, and where installs are counted. */
function withoutMirror(lock: string, host: string): string {
  const extras = /,\s*("mirrors": \[[^\]]*\]|"notification-url": "[^"]*")/g;
  const cleaned = lock.replace(extras, (extra) => (extra.includes(`//${host}/`) ? '' : extra));
  if (!cleaned.includes(`//${host}/`)) return cleaned;
  throw new UpdateError(
    'fatal',
    `Composer would write ${host}, which the project does not name, into the lock.`,
    {
      remedy: "Run pmbot without that repository in Composer's global settings, or name it in composer.json.",
    },
  );
}

/** The lock that Composer wrote, without the traces of this machine's Composer and mirrors. */
export function keepLockForm(before: string, after: string, foreignHosts: readonly string[]): string {
  let lock = after.replaceAll('\r\n', '\n');
  for (const host of foreignHosts) lock = withoutMirror(lock, host);
  for (const mark of TOOL_MARKS) lock = lock.replace(mark, (written) => mark.exec(before)?.[0] ?? written);
  const [indent, written] = [before, lock].map((text) => /^[ \t]+/m.exec(text)?.[0] ?? '    ');
  if (indent && written && indent !== written)
    lock = lock.replace(/^[ \t]+/gm, (space) => indent.repeat(space.length / written.length));
  return before.includes('\r\n') ? lock.replaceAll('\n', '\r\n') : lock;
}
