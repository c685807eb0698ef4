import { compile } from '@entiform/core';
import { EXAMPLES } from '@entiform/editing/examples';
import { expect, test } from 'vitest';
import { bindParameters, completeSql, parameterNames } from '../src';

test.each([
  ['SELECT :a::int, x=:minPrice, :a', ['a', 'minPrice']],
  [`SELECT ':no', ":no", $$ :no $$ -- :no\n/* :no */ LIMIT :n`, ['n']],
  [`SELECT a[1:n], a[lo : hi], a[:at], ARRAY[:x, :y], json_object('k':v)`, ['at', 'x', 'y']],
  ['CREATE FUNCTION f(int) RETURNS int RETURN $1; SELECT f($2)', ['$2']],
])('the parameters of %s', (sql, names) => {
  expect(parameterNames(sql)).toEqual(names);
});

test('a value stays a value, whatever the parameter is called', () => {
  expect(bindParameters('SELECT :a,:constructor', { a: "\\'$&" }).sql).toBe("SELECT  E'\\\\''$&' , NULL ");
});

const { schema } = compile(EXAMPLES[0]!.build());

test.each([
  ['SELECT * FROM |', ['customer', 'orders']],
  ['SELECT * FROM orders JOIN cu|', ['customer', 'orders']],
  ['SELECT t.| FROM orders o, public.tag AS t', ['id', 'name']],
  [
    'SELECT * FROM tag; SELECT | FROM customer; TABLE orders',
    ['id', 'email', 'name', 'created_at', 'SELECT'],
  ],
  ['UPDATE product SET pr|', ['id', 'sku']],
])('%s is completed', (typed, first) => {
  const found = completeSql(schema, typed.replace('|', ''), typed.indexOf('|'));
  expect(found.slice(0, first.length).map(({ label }) => label)).toEqual(first);
});

test.each([`SELECT 'a|b' FROM tag`, 'SELECT :na| FROM tag'])('%s is not', (typed) => {
  expect(completeSql(schema, typed.replace('|', ''), typed.indexOf('|'))).toEqual([]);
});
