import { map, printDdl } from '@entiform/core';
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

test("@Email takes what Hibernate Validator's does", async () => {
  const { diagram } = await importText('@Entity class Form { @Id int id; @Email String mail; }');
  const insert = (mail: string) =>
    database.catalogAfter(`${printDdl(map(diagram).schema)} INSERT INTO form VALUES (1, '${mail}')`);
  for (const mail of ['', 'a@localhost', '"a b"@example.org']) await insert(mail);
  for (const mail of ['a', 'a@', '@b']) await expect(insert(mail)).rejects.toThrow('form_mail_check');
});
