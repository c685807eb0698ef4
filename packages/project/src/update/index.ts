export { applyUpdate } from './apply-update';
export { planUpdate } from './plan-update';
export { rewriteClasses } from './rewrite/rewrite-classes';
export type { FileUpdate, Remark, Update } from './update';
export { findUses } from './rewrite/stale-names';
