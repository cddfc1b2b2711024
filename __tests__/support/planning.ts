import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** An adapter's dependencies by name. `plan` gives some of them as updates to these versions. */
export async function listByName(adapter, config = {}) {
  const listed = Object.fromEntries((await adapter.listDependencies(config)).map((one) => [one.name, one]));
  const plan = (versions: Record<string, string>) =>
    Object.entries(versions).map(([name, wanted]) => ({ ...listed[name], wanted }));
  return { listed, plan };
}

export function textOf(dir: string, file: string) {
  return readFileSync(join(dir, file), 'utf8');
}
