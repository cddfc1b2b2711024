import type { Schedule } from '../../api/index.js';
import { DAY, formatDuration } from '../../system/time.js';
import { type Line, ok, unknown, warning } from './findings.js';
import { fileReader, type Subject } from './subject.js';

/** Longer than a monthly schedule rests. */
const IDLE_AFTER = 35 * DAY;

function describeSchedule({ name, off, lastRun }: Schedule, now: number): Line {
  const age = Math.max(now - (lastRun?.startedAt ?? now), 0);
  const day = new Date(now - age).toISOString().slice(0, 10);
  const last = lastRun ? `last ran on ${day}, ${formatDuration(age)} ago` : 'has not run yet';
  if (off) return warning(`${name} is switched off: ${off.cause}. It ${last}.`, off.remedy);
  if (!lastRun) return unknown(`${name} is on, but ${last}.`, 'Look again after its first time has come.');
  if (age > IDLE_AFTER)
    return warning(`${name} ${last}.`, 'Check its times, and that whoever owns it still has access.');
  return lastRun.hasFailed
    ? warning(`${name} ${last}, and failed.`, lastRun.url && `See ${lastRun.url}`)
    : ok(`${name} ${last}.`);
}

/** When the schedule last ran. One that has stopped stops no run, so it is never more than a warning. */
export async function checkSchedule(subject: Subject): Promise<Line[]> {
  const { forge, sourceBranch, now } = subject.run;
  const schedules = await forge.pipelines?.listSchedules?.(sourceBranch, fileReader(subject));
  if (!schedules) return [unknown('The provider does not tell of schedules.')];
  if (schedules.length === 0)
    return [warning('No schedule was found that starts pmbot.', forge.pipelines?.scheduleAdvice)];
  return schedules.map((schedule) => describeSchedule(schedule, now));
}
