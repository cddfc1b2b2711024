// What happens in the month, whichever bot looks after the repository.
import { isNewer, Registry, seeded } from './support.js';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const CI_TIME = 20 * MINUTE;
export const PACKAGES = Array.from({ length: 50 }, (_, index) => `pkg-${String(index).padStart(2, '0')}`);

/** Nothing is released in the last days, so that a bot can finish its work. */
const QUIET_DAYS = 2;

export function drawMonth(seed, days) {
  const random = seeded(seed);
  // Ahead of the real date, which git puts on people's merges.
  const start = Math.ceil(Date.now() / DAY) * DAY;
  const times = (day, count, [first, last]) =>
    Array.from(
      { length: count },
      () => start + day * DAY + random.between(first * 60, last * 60 - 1) * MINUTE,
    ).sort();
  const registry = new Registry();
  /** Each package's first breaking release. */
  const breakages = new Map();
  const events = [];

  for (let day = 0, mergeDay = random.between(2, 4); day < days; day++) {
    for (const at of times(day, day < days - QUIET_DAYS ? random.between(1, 5) : 0, [0, 24])) {
      const bump = random.chance(0.6) ? 'patch' : random.chance(0.8) ? 'minor' : 'major';
      const { name, version } = registry.publish(random.pick(PACKAGES), bump, at);
      if (random.chance(1 / 20) && !breakages.has(name))
        breakages.set(name, { version, isNamedInLog: random.chance(1 / 4) });
      events.push({ kind: 'release', at, name, version });
    }
    for (const at of times(day, random.between(2, 6), [9, 18]))
      events.push({ kind: 'commit', at, addsDependency: random.chance(1 / 20) });
    if (day === mergeDay) {
      events.push({ kind: 'merge', at: start + day * DAY + 10 * HOUR });
      mergeDay += random.between(2, 4);
    }
  }

  const every = (interval, first) =>
    Array.from({ length: (days * DAY) / interval }, (_, index) => start + first + index * interval);
  return {
    start,
    breakages,
    releases: registry.releases,
    events: events.sort((a, b) => a.at - b.at),
    schedules: { daily: every(DAY, 4 * HOUR + 17 * MINUTE), hourly: every(HOUR, 17 * MINUTE) },
    breaks: (name, version) => breakages.has(name) && !isNewer(breakages.get(name).version, version),
  };
}

/** Each job of a schedule, with what has happened since the one before it. */
export function jobsOf({ events, schedules }, schedule) {
  return schedules[schedule].map((at, index, all) => ({
    at,
    events: events.filter((event) => event.at <= at && event.at > (all[index - 1] ?? 0)),
  }));
}

/** For each good release, the days until a green request held it or a later one; `undefined` if none did. */
export function daysToGreen({ releases, breaks }, greens) {
  return releases
    .filter(({ name, version }) => !breaks(name, version))
    .map(({ name, version, at }) => {
      const green = greens.find(({ versions }) => name in versions && !isNewer(version, versions[name]));
      return green && (green.at - at) / DAY;
    });
}
