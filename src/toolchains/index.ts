export { checkNeeds, type NeedCheck } from './check.js';
export { type Need, readNeeds } from './needs.js';
