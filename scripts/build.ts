import { PART_NAMES, buildParts } from './build/parts';

// Builds the named parts, or the two that the app runs on; with --if-stale, only those whose sources have changed.
const named = PART_NAMES.filter((name) => process.argv.includes(name));
await buildParts(named.length > 0 ? named : ['cli', 'web'], {
  onlyIfStale: process.argv.includes('--if-stale'),
});
