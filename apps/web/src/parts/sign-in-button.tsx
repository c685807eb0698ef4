import { LogIn } from 'lucide-react';
import type { ReactNode } from 'react';
import { signIn, useAccount } from '../state/access/account';
import { Button } from '../ui/button';

/** Nothing unless the server has a sign-in, and this person is signed out. */
export function SignInButton(): ReactNode {
  return (
    useAccount(({ person }) => person === null) && (
      <Button variant="primary" icon={LogIn} onClick={signIn}>
        Sign in
      </Button>
    )
  );
}
