import type { Diagram, Element, Entity, Id } from '@entiform/core';
import type { ComponentType } from 'react';

// The inspector is described as data: a form has one control for each property of its part of the model, so a
// property that is added to the model does not compile until it has one.

/** What a control is shown within. */
export interface Scope {
  diagram: Diagram;
  readOnly: boolean;
  element?: Element;
  /** The selected entity, or the one that holds the selected element. */
  entity?: Entity;
  /** The entity whose columns are on offer. */
  near?: Id;
  /** The entity whose columns are referred to. */
  far?: Id;
}

export interface InputProps<Value, Owner> {
  /** For the input that the label names. */
  id: string;
  label: string;
  describedBy?: string;
  value: Value | undefined;
  /** The object that has the property. */
  owner: Owner;
  scope: Scope;
  onChange: (value: Value | undefined) => void;
}

export type Dynamic<Result, Owner> = Result | ((owner: Owner, scope: Scope) => Result);

export interface ControlOptions<Value, Owner> {
  /** The folded section that it is in. Without one, it is among the common options. */
  section?: Dynamic<string | undefined, Owner>;
  help?: Dynamic<string | undefined, Owner>;
  /** Whether it applies. A property that has a value is shown all the same, so that it can be cleared. */
  when?: (owner: Owner, scope: Scope) => boolean;
  /** Other properties that change with it. */
  also?: (value: Value | undefined, owner: Owner, scope: Scope) => Partial<Owner>;
  /** The scope for what lies within it. */
  within?: (owner: Owner, scope: Scope) => Partial<Scope>;
}

/** What a control edits, in terms that can be held against the model's schema. */
export type Shape =
  | { kind: 'value'; required?: boolean; options?: readonly string[] }
  | { kind: 'object'; form: AnyForm }
  | { kind: 'list'; required?: boolean; item: Shape }
  | { kind: 'variants'; forms: Record<string, AnyForm> }
  /** Elements with ids, each of which is selected and edited on its own. */
  | { kind: 'elements' }
  /** Another control or a gesture edits it. */
  | { kind: 'elsewhere'; where: string };

export interface Control<Value, Owner> extends ControlOptions<Value, Owner> {
  label: string;
  /** `row`: beside its label. `wide`: under it. `flag`: a checkbox. `block`: it lays itself out. */
  layout: 'row' | 'wide' | 'flag' | 'block';
  shape: Shape;
  Input?: ComponentType<InputProps<Value, Owner>>;
}

export type Form<Owner> = {
  [Key in keyof Required<Owner> as Exclude<Key, 'id'>]: Control<NonNullable<Owner[Key]>, Owner>;
};

export type Plain = Record<string, unknown>;
export type AnyForm = Record<string, Control<unknown, Plain>>;

/** Forgets what a form is for, so that one view can show any. */
export function erased<Owner>(form: Form<Owner>): AnyForm {
  return form as unknown as AnyForm;
}

export function resolve<Result extends string | undefined, Owner>(
  dynamic: Dynamic<Result, Owner>,
  owner: Owner,
  scope: Scope,
): Result {
  return typeof dynamic === 'function' ? dynamic(owner, scope) : dynamic;
}

export function elsewhere<Value, Owner>(where: string): Control<Value, Owner> {
  return { label: '', layout: 'block', shape: { kind: 'elsewhere', where } };
}

/** For the `kind` of a union, which is chosen when the element is added, or by the control above it. */
export function chosenKind<Value, Owner>(): Control<Value, Owner> {
  return elsewhere('kind');
}

export const MORE = 'More options';
export const POSTGRES = 'PostgreSQL details';
