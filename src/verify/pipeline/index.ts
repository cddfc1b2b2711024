export { clearLeftovers } from './cleanup.js';
export { createPipelineVerifier } from './verifier.js';
