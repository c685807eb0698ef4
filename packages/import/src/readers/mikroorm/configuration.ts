import ts from 'typescript';
import { placeAt, type TextFile } from '../../reading/text-file';
import type { Code } from '../typescript/code';
import { Options } from '../typescript/options';
import { entryOf, is, structure, unsettled, type Value } from '../typescript/values';
import { STRATEGIES, UNDERSCORE, type Major, type NamingStrategy } from './naming';

/** What MikroORM's version and options decide of the schema. */
export interface Configuration {
  major: Major;
  naming: NamingStrategy;
  /** Whether ts-morph reads the properties' types, so that an optional one is nullable. Left out, the files do not say. */
  readsTypes?: boolean;
  schema?: string;
  infersDefaults: boolean;
  hasAbsolutePrefixes: boolean;
  generator: Options;
}

const OPTIONS_KEY =
  /\b(?:namingStrategy|metadataProvider|schemaGenerator|inferDefaultValues|prefixMode|entitiesTs|dbName|clientUrl)\b/;
const IS_TEST = /\.(?:spec|test|e2e-spec)\.\w+$|(?:^|\/)(?:__)?tests?(?:__)?\//;
const DECORATORS_IN_CORE =
  /\bimport\s*\{[^{}]*\b(?:Entity|Property|PrimaryKey)\b[^{}]*\}\s*from\s*['"]@mikro-orm\/(?!decorators)/;

export function readConfiguration(code: Code, files: readonly TextFile[]): Configuration {
  const has = (sign: RegExp): boolean => files.some(({ text }) => sign.test(text));
  const major = has(/['"]@mikro-orm\/decorators\b/)
    ? '7'
    : has(DECORATORS_IN_CORE)
      ? '6'
      : (code.diagram.settings.ormVersions?.mikroorm ?? '7');
  const stated = structure();
  let subject = { place: { file: '', line: 1, column: 1 }, label: "MikroORM's options" };
  for (const file of files) {
    if (IS_TEST.test(file.path) || !file.text.includes('@mikro-orm/') || !OPTIONS_KEY.test(file.text))
      continue;
    for (const object of optionObjects(code.sources.modules.parse(file).statements)) {
      const value = code.evaluator.evaluate(object, code.evaluator.scopeOf(file));
      const added = is(value, 'object') ? [...value.entries].filter(([key]) => !stated.entries.has(key)) : [];
      for (const [key, entry] of added) if (key !== '...') stated.entries.set(key, entry);
      if (subject.place.file === '' || added.some(([key]) => key === 'namingStrategy'))
        subject = { ...subject, place: placeAt(file, object.getStart()) };
      code.findings.understood({ ...subject, place: placeAt(file, object.getStart()) });
    }
  }
  const options = new Options(code, subject, stated);
  const strategy = options.raw('namingStrategy');
  const naming = strategy === undefined ? UNDERSCORE : STRATEGIES.get(unsettled(strategy) ?? '');
  if (!naming)
    code.findings.lost(
      subject,
      "A naming strategy of the project's own is not applied, so names are MikroORM's defaults.",
    );
  const inner = (group: string, key: string): Value => entryOf(options.raw(group), key);
  const provider = unsettled(options.raw('metadataProvider'));
  return {
    major,
    naming: naming ?? UNDERSCORE,
    readsTypes: provider === undefined ? undefined : provider === 'TsMorphMetadataProvider',
    schema: options.text('schema'),
    infersDefaults: inner('discovery', 'inferDefaultValues') !== false,
    hasAbsolutePrefixes: (inner('embeddables', 'prefixMode') ?? (major === '6' && 'absolute')) === 'absolute',
    generator: new Options(code, subject, options.raw('schemaGenerator')),
  };
}

/** The outermost object literals with a key that only MikroORM's options have. */
function optionObjects(statements: readonly ts.Statement[]): ts.ObjectLiteralExpression[] {
  const found: ts.ObjectLiteralExpression[] = [];
  const nodes: ts.Node[] = [...statements];
  // The list grows as it is walked.
  for (const node of nodes) {
    const isOptions =
      ts.isObjectLiteralExpression(node) &&
      node.properties.some(
        ({ name }) => name && (OPTIONS_KEY.test(name.getText()) || name.getText() === 'entities'),
      );
    if (isOptions) found.push(node);
    else ts.forEachChild(node, (child) => void nodes.push(child));
  }
  return found;
}
