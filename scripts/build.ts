import { PART_NAMES, buildParts } from './build/parts';

// Builds the named parts, or all of them; with --if-stale, only those whose sources have changed.
const named = PART_NAMES.filter((name) => process.argv.includes(name));
await buildParts(named.length > 0 ? named : PART_NAMES, { onlyIfStale: process.argv.includes('--if-stale') });
