export { clearLeftovers } from './cleanup.js';
export { createPipelineJudge } from './judge.js';
