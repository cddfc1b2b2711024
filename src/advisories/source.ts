import type { Advisory } from './record.js';

export interface Query {
  ecosystem: string;
  name: string;
  /** Without one, every record about the package is wanted. */
  version?: string;
}

/** Where advisories come from. It rejects whenever it cannot be sure of its answer. */
export interface AdvisorySource {
  /** Its answers are about the version that was asked for. Otherwise they are about the package. */
  matchesVersions: boolean;
  ask: (query: Query) => Promise<Advisory[]>;
}
