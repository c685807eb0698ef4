import type { Format } from '../../reading/format';
import { startsAsSql } from '../sql/format';

const DBML_ELEMENT = /^[ \t]*(?:table|enum)[ \t]+[^\n(){};]{1,200}(?:\[[^\n]{0,500}\])?\s{0,20}\{/im;

export const DBML: Format = {
  title: 'DBML',
  extensions: ['.dbml'],
  tablesOnly: true,
  recognises: ({ text }) => DBML_ELEMENT.test(text) && !startsAsSql(text),
};
