import { FORGE_CREDENTIALS } from '../system/environment.js';
import type { Machine } from '../system/machine.js';

/** Runs an outside plugin's code, and makes what it sets in `process.env` part of the run's environment. */
export async function sharingEnvironment<Result>(
  { env, masker }: Machine,
  call: () => Result | Promise<Result>,
): Promise<Result> {
  const before = { ...process.env };
  const result = await call();
  for (const name of new Set([...Object.keys(before), ...Object.keys(process.env)])) {
    const value = process.env[name];
    if (value === before[name]) continue;
    masker.addEnvironment({ [name]: value });
    // The job's token is hidden from plugins, so one that only fills gaps would replace it unawares.
    if (FORGE_CREDENTIALS.test(name) && env[name]) continue;
    if (value === undefined) Reflect.deleteProperty(env, name);
    else Reflect.set(env, name, value);
  }
  return result;
}
