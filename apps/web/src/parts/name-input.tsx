import { MAX_NAME_LENGTH } from '@entiform/sync';
import type { ReactNode } from 'react';
import { useAccount } from '../state/access/account';
import { nameOf, useIdentity } from '../state/session/identity';
import { SignInButton } from './sign-in-button';

export function NameInput(): ReactNode {
  const me = useIdentity();
  const person = useAccount((account) => account.person);
  if (person !== undefined)
    return (
      <p className="row">
        <span className="grow muted truncate">You are {nameOf(me)}</span>
        <SignInButton />
      </p>
    );
  return (
    <label className="row">
      <span className="muted">Your name</span>
      <input
        className="input grow"
        autoComplete="nickname"
        maxLength={MAX_NAME_LENGTH}
        placeholder={nameOf({ ...me, name: '' })}
        value={me.name}
        onChange={({ target }) => useIdentity.setState({ name: target.value })}
      />
    </label>
  );
}
