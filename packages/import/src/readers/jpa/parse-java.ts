import { parse, type CstNode } from 'java-parser';
import type { Findings } from '../../code/findings';
import { isStackOverflow, TOO_DEEP, withinLimits } from '../../code/scan';
import { placeAt, type TextFile } from '../../reading/text-file';
import { flattened, outline } from './outline';
import type { JavaClass, JavaMember, JavaType, JavaUnit } from './syntax';
import { all, annotationOf, expressionOf, one, textOf, tokensAt, tokensIn, type Stretch } from './tree';

const NEXT_MAPPED_CLASS = /(?<=\n)@(?:Entity|Embeddable|MappedSuperclass)\b/g;

/** The top-level classes of a file. One that does not parse is reported and left out. */
export function parseJava(file: TextFile, findings: Findings): JavaClass[] {
  if (!withinLimits(file, findings)) return [];
  let unit: JavaUnit = { file, packageName: '', imports: [] };

  const parseOne = (text: string, base: number): JavaClass[] => {
    const root = one(parse(flattened(text)), 'ordinaryCompilationUnit');
    const header = one(root, 'packageDeclaration');
    if (header)
      unit = {
        file,
        packageName: tokensAt(header, 'Identifier')
          .map(({ image }) => image)
          .join('.'),
        imports: [],
      };
    for (const line of all(root, 'importDeclaration')) {
      unit.imports.push(
        textOf(one(line, 'packageOrTypeName')) + (tokensAt(line, 'Star').length > 0 ? '.*' : ''),
      );
    }
    return all(root, 'typeDeclaration').flatMap((node) => classesIn(node, { unit, base }));
  };
  const parseStretch = (from: number, to: number, mayCut: boolean): JavaClass[] => {
    const source = file.text.slice(from, to);
    const { text, ends } = outline(source);
    return [...ends, text.length].flatMap((end, at) => {
      const start = ends[at - 1] ?? 0;
      try {
        return /\S/.test(text.slice(start, end)) ? parseOne(text.slice(start, end), from + start) : [];
      } catch (error) {
        // A class that is left open has swallowed those after it.
        const cuts = Array.from(
          source.slice(start, end).matchAll(NEXT_MAPPED_CLASS),
          ({ index }) => from + start + index,
        );
        const later = cuts.filter((cut) => /\bclass\s/.test(file.text.slice(from + start, cut)));
        if (mayCut && later.length > 0)
          return [from + start, ...later].flatMap((cut, n) =>
            parseStretch(cut, later[n] ?? from + end, false),
          );
        const { offset, reason } = syntaxError(error, text.slice(start, end));
        const name = /\b(?:class|enum|interface|record)\s+[\p{L}\p{N}_$]+(?=[^;]{0,400}\{)/u.exec(
          source.slice(start, end),
        )?.[0];
        findings.lost({ place: placeAt(file, from + start + offset), label: name ?? 'Java source' }, reason);
        return [];
      }
    });
  };
  return parseStretch(0, file.text.length, true);
}

/** The parser throws plain errors, with the place in the message. */
function syntaxError(error: unknown, text: string): { offset: number; reason: string } {
  if (isStackOverflow(error)) return { offset: 0, reason: TOO_DEEP };
  const [, line, column] = /line: (\d+), column: (\d+)/.exec(String(error)) ?? [];
  if (!line)
    return { offset: text.trimEnd().length, reason: 'Syntax error: the text ends before the class does.' };
  const offset = text
    .split('\n', Number(line) - 1)
    .reduce((total, { length }) => total + length + 1, Number(column) - 1);
  return {
    offset,
    reason: `Syntax error at or soon after "${/[\w$]+|\S/u.exec(text.slice(offset, offset + 40))?.[0] ?? ''}".`,
  };
}

interface Where {
  unit: JavaUnit;
  base: number;
  outer?: JavaClass;
}

const KINDS = {
  normalClassDeclaration: 'class',
  enumDeclaration: 'enum',
  recordDeclaration: 'record',
  normalInterfaceDeclaration: 'interface',
} as const;

function modifiersOf(
  nodes: readonly CstNode[],
  stretch: Stretch,
): Pick<JavaClass, 'annotations' | 'modifiers'> {
  return {
    annotations: nodes.flatMap((node) => all(node, 'annotation')).map((node) => annotationOf(node, stretch)),
    modifiers: new Set(nodes.flatMap((node) => (one(node, 'annotation') ? [] : textOf(node)))),
  };
}

function classesIn(holder: CstNode, { unit, base, outer }: Where): JavaClass[] {
  const wrapper = one(holder, 'classDeclaration|interfaceDeclaration');
  return Object.entries(KINDS).flatMap(([rule, kind]) => {
    const node = one(wrapper, rule);
    const [token] = tokensIn(one(node, 'typeIdentifier'));
    if (!node || !token) return [];
    const found: JavaClass = {
      kind,
      name: token.image,
      qualifiedName: [outer?.qualifiedName ?? unit.packageName, token.image].filter(Boolean).join('.'),
      offset: base + token.startOffset,
      ...modifiersOf(all(wrapper, 'classModifier|interfaceModifier'), { source: unit.file.text, base }),
      unit,
      outer,
      typeParameters: [],
      interfaces: [],
      members: [],
      enumConstants: all(node, 'enumBody', 'enumConstantList', 'enumConstant').map(
        (each) => tokensAt(each, 'Identifier')[0]?.image ?? '',
      ),
      nested: [],
    };
    const typesAt = (from: CstNode, ...path: string[]): JavaType[] =>
      all(from, ...path).map((each) => typeOf(each, found));
    found.typeParameters = all(node, 'typeParameters', 'typeParameterList', 'typeParameter').map((each) => ({
      name: textOf(one(each, 'typeIdentifier')),
      bound: typesAt(each, 'typeBound', 'classOrInterfaceType')[0],
    }));
    found.superclass = typesAt(node, 'classExtends', 'classType')[0];
    found.interfaces = typesAt(
      node,
      'classImplements|interfaceExtends',
      'interfaceTypeList',
      'interfaceType',
    );
    for (const component of all(node, 'recordHeader', 'recordComponentList', 'recordComponent')) {
      found.members.push(...member('field', component, component, one(component, 'unannType'), found, base));
    }
    const bodies = [
      ...all(node, 'classBody'),
      ...all(node, 'enumBody', 'enumBodyDeclarations'),
      ...all(node, 'recordBody', 'recordBodyDeclaration'),
    ];
    const declarations = [
      ...bodies.flatMap((body) => all(body, 'classBodyDeclaration', 'classMemberDeclaration')),
      ...all(node, 'interfaceBody', 'interfaceMemberDeclaration'),
    ];
    found.members.push(...declarations.flatMap((each) => membersIn(each, found, base)));
    found.nested = declarations.flatMap((each) => classesIn(each, { unit, base, outer: found }));
    return found;
  });
}

function membersIn(declaration: CstNode, scope: JavaClass, base: number): JavaMember[] {
  const field = one(declaration, 'fieldDeclaration|constantDeclaration');
  if (field) {
    return all(field, 'variableDeclaratorList', 'variableDeclarator').flatMap((variable) => {
      const initializer = one(variable, 'variableInitializer', 'expression');
      return member(
        'field',
        field,
        one(variable, 'variableDeclaratorId'),
        one(field, 'unannType'),
        scope,
        base,
      ).map((each) => ({
        ...each,
        initializer: initializer && expressionOf(initializer),
      }));
    });
  }
  const method = one(declaration, 'methodDeclaration');
  const [declarator, result] = [
    one(method, 'methodHeader', 'methodDeclarator'),
    one(method, 'methodHeader', 'result', 'unannType'),
  ];
  return method
    ? member(
        result && !one(declarator, 'formalParameterList') ? 'getter' : 'method',
        method,
        declarator,
        result,
        scope,
        base,
      )
    : [];
}

function member(
  kind: JavaMember['kind'],
  node: CstNode,
  named: CstNode | undefined,
  type: CstNode | undefined,
  scope: JavaClass,
  base: number,
): JavaMember[] {
  const [token] = tokensAt(named, 'Identifier');
  const modifiers = all(node, 'fieldModifier|constantModifier|methodModifier|recordComponentModifier');
  const declared = typeOf(type, scope);
  declared.dimensions += tokensAt(one(named, 'dims'), 'LSquare').length;
  return token
    ? [
        {
          kind,
          name: token.image,
          offset: base + token.startOffset,
          type: declared,
          ...modifiersOf(modifiers, { source: scope.unit.file.text, base }),
        },
      ]
    : [];
}

const TYPE_WRAPPERS =
  'unannReferenceType|unannPrimitiveTypeWithOptionalDimsSuffix|unannClassOrInterfaceType|unannClassType|unannPrimitiveType|' +
  'referenceType|classOrInterfaceType|classType|primitiveType|numericType|wildcard|wildcardBounds';

function typeOf(outermost: CstNode | undefined, scope: JavaClass): JavaType {
  let node = outermost;
  let dimensions = 0;
  for (let inner = node; inner; inner = one(inner, TYPE_WRAPPERS)) {
    node = inner;
    dimensions += tokensAt(one(inner, 'dims'), 'LSquare').length;
  }
  const name =
    tokensAt(node, 'Identifier')
      .map(({ image }) => image)
      .join('.') ||
    (tokensIn(node).at(-1)?.image ?? 'void');
  const args = all(all(node, 'typeArguments').at(-1), 'typeArgumentList', 'typeArgument').map((each) =>
    typeOf(each, scope),
  );
  return { name, args, dimensions, scope };
}
