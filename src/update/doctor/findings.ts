import { type Finding, PmbotError } from '../../api/index.js';
import { describeFailure } from '../../system/errors.js';
import { formatDuration, SECOND } from '../../system/time.js';

/** How long one question may take. */
export const TIME_LIMIT: number = 10 * SECOND;
export const OVERDUE = 'overdue';

/** A finding whose topic is given by whoever asked. */
export type Line = Omit<Finding, 'topic'>;

const withStatus =
  (status: Finding['status']) =>
  (message: string, remedy?: string): Line => ({ status, message, remedy });

export const ok = withStatus('ok');
export const warning = withStatus('warning');
export const problem = withStatus('problem');
export const unknown = withStatus('unknown');

export function lineFor(error: unknown, status: Finding['status']): Line {
  const { message, remedy } = describeFailure(error);
  return { status, message, remedy };
}

/** For a question that a run asks too. An answer that is only slow proves nothing. */
export function obstacleIn(error: unknown): Line {
  return lineFor(error, describeFailure(error).code === OVERDUE ? 'unknown' : 'problem');
}

export function about(entries: readonly string[], lines: readonly Line[]): Line[] {
  return lines.map((line) => ({ ...line, entries: [...entries] }));
}

/** Gives up on the work at this moment. The work itself ends when the examination's machine is closed. */
export async function inTime<Result>(
  subject: string,
  work: () => Promise<Result>,
  endsAt: number = Date.now() + TIME_LIMIT,
): Promise<Result> {
  const overdue = new PmbotError(`${subject} did not answer within ${formatDuration(TIME_LIMIT)}.`, OVERDUE, {
    remedy: 'A run waits longer. If it is never this slow, check the network and any proxy settings.',
  });
  if (Date.now() >= endsAt) throw overdue;
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(reject, endsAt - Date.now(), overdue);
  });
  try {
    return await Promise.race([work(), timeUp]);
  } finally {
    clearTimeout(timer);
  }
}

/** Never rejects: what the forge does not tell is unknown. */
export function askForge(check: () => Promise<Line[]>): Promise<Line[]> {
  return inTime('The forge', check).catch((error: unknown) => [lineFor(error, 'unknown')]);
}
