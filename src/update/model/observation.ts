import type { Observation as Seen } from '../../bisect/types.js';
import type { StoredVerdict } from '../memory/document.js';

/** One trial that has ended: its changes by id, when it ran, and what it showed. */
export type Observation = Seen<StoredVerdict>;
