import type { Author } from '@entiform/sync';
import type { CSSProperties, ReactNode } from 'react';
import { colorOf, nameOf } from '../state/session/identity';
import './avatar.css';

export function tintFor(person: Author): CSSProperties {
  return { '--tint': `var(--${colorOf(person)})` } as CSSProperties;
}

/** A person's initial in their colour. Their name must stand beside it. */
export function Avatar({ person }: { person: Author }): ReactNode {
  const [initial] = nameOf(person);
  return <span className="avatar" style={tintFor(person)} data-initial={initial} aria-hidden />;
}
