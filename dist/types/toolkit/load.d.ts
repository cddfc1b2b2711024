import type { Toolkit } from '../api/index.js';
/** The parts that the built-in adapters are made of. Nothing of them is loaded before this call. */
export declare function loadToolkit(): Promise<Toolkit>;
