import { codeOf } from '../../system/errors.js';
import { sleep } from '../../system/time.js';

/** A forge's lists lag a little behind its writes. */
const PAUSES = [250, 1000, 3000];

/** After these, nobody knows whether the request was carried out. */
const UNCERTAIN = new Set<string | undefined>(['network', 'forge-unavailable']);

/** Creates something exactly once: after a lost answer, it is looked for before it is asked for again. */
export async function createOnce<T>(
  create: () => Promise<T>,
  find: () => Promise<T | undefined>,
  pauses: readonly number[] = PAUSES,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await create();
    } catch (error) {
      const pause = pauses[attempt];
      if (!UNCERTAIN.has(codeOf(error))) throw error;
      await sleep(pause ?? 0);
      const found = await find();
      if (found !== undefined) return found;
      if (pause === undefined) throw error;
    }
  }
}

/** Asks for each key once, unless that fails. */
export function remembering<Value>(load: (key: string) => Promise<Value>): (key: string) => Promise<Value> {
  const known = new Map<string, Promise<Value>>();
  return (key) => {
    const value =
      known.get(key) ??
      load(key).catch((error: unknown) => {
        known.delete(key);
        throw error;
      });
    known.set(key, value);
    return value;
  };
}

/** A run takes longer than a list to show up, and starting one twice costs more. */
export const DISPATCH_PAUSES: readonly number[] = [2000, 8000];
