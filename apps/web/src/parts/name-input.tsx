import { MAX_NAME_LENGTH } from '@entiform/sync';
import type { ReactNode } from 'react';
import { nameOf, useIdentity } from '../state/session/identity';

export function NameInput(): ReactNode {
  const me = useIdentity();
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
