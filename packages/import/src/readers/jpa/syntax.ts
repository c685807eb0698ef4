import type { TextFile } from '../../reading/text-file';

// What the reader keeps of Java source: declarations, without the bodies of methods.

export interface JavaType {
  /** As written, so perhaps qualified. */
  name: string;
  args: JavaType[];
  dimensions: number;
  /** Where the name is to be looked up. */
  scope: JavaClass;
}

export type Constant = string | number | boolean;

export type Expression =
  | { kind: 'constant'; value: Constant }
  | { kind: 'name' | 'class'; name: string }
  | { kind: 'negative'; operand: Expression }
  | { kind: 'operation'; operands: Expression[]; operators: string[] }
  | { kind: 'list'; items: Expression[] }
  | { kind: 'annotation'; annotation: AnnotationSyntax }
  | { kind: 'other' };

export interface AnnotationSyntax {
  /** Without its package. */
  name: string;
  /** Parsed when they are first asked for. Nothing if they do not parse. */
  values: () => Map<string, Expression> | undefined;
  offset: number;
}

interface Declaration {
  name: string;
  offset: number;
  annotations: AnnotationSyntax[];
  modifiers: Set<string>;
}

export interface JavaMember extends Declaration {
  /** A `getter` is any method that takes nothing and returns something. */
  kind: 'field' | 'getter' | 'method';
  type: JavaType;
  initializer?: Expression;
}

export interface JavaUnit {
  file: TextFile;
  packageName: string;
  /** Qualified names; one that ends in `.*` brings all that is in it. */
  imports: string[];
}

export interface JavaClass extends Declaration {
  kind: 'class' | 'interface' | 'enum' | 'record';
  qualifiedName: string;
  unit: JavaUnit;
  outer?: JavaClass;
  typeParameters: { name: string; bound?: JavaType }[];
  superclass?: JavaType;
  interfaces: JavaType[];
  members: JavaMember[];
  enumConstants: string[];
  nested: JavaClass[];
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function typeText({ name, args, dimensions }: JavaType): string {
  return (
    simpleName(name) + (args.length > 0 ? `<${args.map(typeText).join(', ')}>` : '') + '[]'.repeat(dimensions)
  );
}
