import { describe, expect, test } from 'vitest';
import { importText, testCases, useDatabase } from './harness';
import { JPA_COLUMN_CASES } from './jpa-columns';
import { JPA_STRUCTURE_CASES } from './jpa-structure';

const database = useDatabase();

describe('columns and constraints', () => testCases('jpa', database, JPA_COLUMN_CASES));
describe('relations, inheritance and values', () => testCases('jpa', database, JPA_STRUCTURE_CASES));

test('input with nothing to use is refused with the place or the cause', async () => {
  await expect(importText({ 'A.java': '@Entity\nclass A { int = 1; }' })).rejects.toThrow(
    'A.java:2:11: Syntax error at or soon after "int"',
  );
  await expect(importText({ 'A.java': 'class A {}' })).rejects.toThrow('No class is marked @Entity');
});
