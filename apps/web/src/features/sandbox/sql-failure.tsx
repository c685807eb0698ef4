import type { SqlError } from '@entiform/api';
import { locate, type Id } from '@entiform/core';
import { Crosshair } from 'lucide-react';
import type { ReactNode } from 'react';
import { goTo } from '../../state/canvas/viewport';
import { useDocument } from '../../state/document/document-store';
import { Button } from '../../ui/button';

export function SqlFailure({ error: { message, detail, hint } }: { error: SqlError }): ReactNode {
  return (
    <>
      <strong>{message}</strong>
      {detail && <p>{detail}</p>}
      {hint && <p>{hint}</p>}
    </>
  );
}

export function ShowOnCanvas({ element, onShown }: { element: Id; onShown?: () => void }): ReactNode {
  const exists = useDocument(({ diagram }) => locate(diagram, element) !== undefined);
  return (
    exists && (
      <Button
        small
        icon={Crosshair}
        onClick={() => {
          onShown?.();
          goTo(element);
        }}
      >
        Show
      </Button>
    )
  );
}
