export { clearLeftovers, discardLeftovers } from './cleanup.js';
export { createPipelineJudge } from './judge.js';
