import { expect } from '@jest/globals';

export const TOPICS = 'config repository tools registry token rules checks duration memory schedule'.split(
  ' ',
);

/** A doctor's JSON, with `lines` as `status topic: message → remedy`, which tests can match in one go. */
export function read({ code, state }) {
  expect([...new Set(state.doctor.map(({ topic }) => topic))]).toEqual(TOPICS);
  const lines: string[] = state.doctor.map(({ status, topic, message, remedy }) =>
    `${status} ${topic}: ${message}${remedy ? ` → ${remedy}` : ''}`.replaceAll('\n', ' '),
  );
  return { code, lines, problems: lines.filter((line) => line.startsWith('problem')) };
}

export const matching = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));
export const having = (...patterns: RegExp[]) => expect.arrayContaining(matching(...patterns));
