import type { CodePlan } from '@entiform/api';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/button';
import { copyText } from '../../ui/copy-text';

/** What an update leaves to the user, and what it does. */
export function Remarks({ plan: { left, uses, done } }: { plan: CodePlan }): ReactNode {
  return (
    <>
      <Places title="Left for you to edit" places={left} />
      <Places title="Uses to mend" places={uses} />
      {done.length > 0 && (
        <section className="remarks" aria-label="Changes">
          <h3>Changes</h3>
          <ul>
            {done.map((line, at) => (
              <li key={at}>{line}</li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

function Places({ title, places }: { title: string; places: CodePlan['left'] }): ReactNode {
  return (
    places.length > 0 && (
      <section className="remarks" aria-label={title}>
        <h3>{title}</h3>
        <ul>
          {places.map(({ file, line, reason, text }, at) => (
            <li key={at}>
              <code>{`${file}:${line}`}</code> {reason}
              {text !== undefined && (
                <div className="remark-text">
                  <pre className="grow">{text}</pre>
                  <IconButton
                    small
                    icon={Copy}
                    label="Copy"
                    onClick={() => void copyText(text, 'the code')}
                  />
                </div>
              )}
            </li>
          ))}
        </ul>
      </section>
    )
  );
}
