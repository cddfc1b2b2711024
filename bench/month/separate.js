// One merge request per update. No bot runs here: this counts what one would do.
import { CI_TIME, jobsOf, MINUTE } from './calendar.js';

/** `rebase` is `never`, `next job` after the lock file has changed, or also after `each merge` of a sitting. */
export function countSeparate(month, { schedule, rebase }) {
  const jobs = jobsOf(month, schedule);
  /** The version that each open request offers. */
  const open = new Map();
  const greens = [];
  let [opened, pushes] = [0, 0];

  for (const { at, events } of jobs) {
    const released = new Map();
    let hasLockChanged = false;
    for (const event of events) {
      if (event.kind === 'release') released.set(event.name, event.version);
      if (event.addsDependency) hasLockChanged = true;
      if (event.kind !== 'merge') continue;
      const green = [...open].filter(([name, version]) => !month.breaks(name, version));
      for (const [name] of green) open.delete(name);
      hasLockChanged ||= green.length > 0;
      if (rebase === 'each merge') pushes += (green.length * (green.length - 1)) / 2;
    }
    if (hasLockChanged && rebase !== 'never')
      pushes += [...open.keys()].filter((name) => !released.has(name)).length;
    for (const [name, version] of released) {
      if (open.has(name)) pushes++;
      else opened++;
      open.set(name, version);
      if (!month.breaks(name, version)) greens.push({ at: at + CI_TIME, versions: { [name]: version } });
    }
  }
  const ciMinutes = ((opened + pushes) * CI_TIME) / MINUTE;
  return { ciMinutes, idleMinutes: 0, jobs: jobs.length, opened, pushes, comments: 0, messages: 0, greens };
}
