export { checkNeeds, type NeedCheck } from './check.js';
export { type Need, readNeeds, type ToolCommand } from './needs.js';
export { lineOf } from './versions.js';
