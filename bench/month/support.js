// What the month borrows from the tests, which are TypeScript.
import { createJiti } from 'jiti';

const jiti = createJiti(import.meta.url);
const load = (path) => jiti.import(`../../__tests__/${path}.ts`);

export const { startForge } = await load('support/forges/index');
export const { tempDir, writeFiles } = await load('support/repository');
export const { startServer } = await load('support/server');
export const { History } = await load('simulation/history');
export const { seeded } = await load('simulation/random');
export const { FIRST_VERSION, formatManifest, isNewer, Registry } = await load('simulation/registry');
export const { Runner } = await load('simulation/runner');
export const { ADAPTER } = await load('simulation/toy');
