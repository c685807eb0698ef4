import { TYPE_CATALOGUE } from '@entiform/core';
import { languages } from 'monaco-editor/editor';
import { conf, language } from 'monaco-editor/languages/definitions/pgsql/pgsql';

// Monaco's grammar knows only the reserved words, which leaves most of a DDL statement uncoloured.
const MORE_KEYWORDS =
  `action add after alter always attach before begin by cascade cluster comment commit cycle deferred delete domain drop
  each enum exclude execute exists explain extension function generated identity if immediate include increment index inherits insert key
  language materialized no nulls of over owned partition policy procedure replace restrict return returns rollback row schema sequence set
  start stored trigger type update values view virtual`.split(/\s+/);

const TYPE_NAMES = TYPE_CATALOGUE.flatMap(({ name }) => name.split(' '));

export const SQL_LANGUAGE = 'pgsql';

languages.register({ id: SQL_LANGUAGE });
languages.setLanguageConfiguration(SQL_LANGUAGE, conf);
languages.setMonarchTokensProvider(SQL_LANGUAGE, {
  ...language,
  keywords: [...(language.keywords as string[]), ...(language.operators as string[]), ...MORE_KEYWORDS],
  operators: [],
  // Types take the colour of its functions, many of which are more often the names of columns.
  builtinFunctions: TYPE_NAMES,
});
