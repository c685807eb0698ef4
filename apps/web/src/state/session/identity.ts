import { colorSchema, newId, type Color } from '@entiform/core';
import type { Author } from '@entiform/sync';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { useAccount } from '../access/account';

/** How this browser appears to the others. The name is empty until its user gives one. */
export const useIdentity = create<Author>()(
  persist((): Author => ({ id: newId(), name: '' }), { name: 'entiform.identity' }),
);
// Stores the id at once, so that it is the same after a reload.
useIdentity.setState({});

// Where there is a sign-in, it gives the name, and a guest has none.
function followAccount(): void {
  const { person } = useAccount.getState();
  if (person) useIdentity.setState(person);
  else if (person === null && useIdentity.getState().name) useIdentity.setState({ id: newId(), name: '' });
}
useAccount.subscribe(followAccount);
followAccount();

function numberOf({ id }: Author): number {
  return Array.from(id).reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1_000_003, 0);
}

export function nameOf(person: Author): string {
  return person.name.trim() || `Guest ${100 + (numberOf(person) % 900)}`;
}

export function colorOf(person: Author): Color {
  return colorSchema.options[numberOf(person) % colorSchema.options.length] ?? 'blue';
}
