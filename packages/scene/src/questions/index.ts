export { deletionScene, pathsScene } from './answer-scenes';
export { deletionOf, tablesTouched, type Touch } from './deletion';
export { joinSql } from './join-sql';
export { pathsBetween } from './paths';
export { usesOf, usesOfType } from './uses';
