import * as Y from 'yjs';

/** A listener whose failure is logged, and so keeps no other from being called. */
export function guarded<Args extends unknown[]>(listener: (...args: Args) => void): (...args: Args) => void {
  return (...args) => {
    try {
      listener(...args);
    } catch (error) {
      console.error('A listener of the document failed.', error);
    }
  };
}

type Listener = (...args: never[]) => void;

const guards = new WeakMap<Listener, Listener>();

/**
 * A document that outlives its listeners' failures. When one throws, a plain `Y.Doc` skips the others and never ends the
 * transaction, so it takes every later edit without telling anybody.
 */
export class GuardedDoc extends Y.Doc {
  override on: Y.Doc['on'] = (name, listener) => {
    if (!guards.has(listener)) guards.set(listener, guarded<never[]>(listener));
    super.on(name, guards.get(listener) as typeof listener);
    return listener;
  };

  override off: Y.Doc['off'] = (name, listener) => {
    super.off(name, (guards.get(listener) ?? listener) as typeof listener);
  };
}
