import { Maximize2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';

interface EnlargeableProps {
  title: string;
  description: string;
  /** Whether there is anything worth the room. */
  possible: boolean;
  children: ReactNode;
}

/** A pane of the panel that can take the whole window, since a plan or a wide table seldom fits under the canvas. */
export function Enlargeable({ title, description, possible, children }: EnlargeableProps): ReactNode {
  const [large, setLarge] = useState(false);
  return (
    <section className="sandbox-output enlargeable" aria-label={title}>
      {large ? (
        <Dialog title={title} description={description} onClose={() => setLarge(false)}>
          <div className="sandbox-output enlarged">{children}</div>
        </Dialog>
      ) : (
        children
      )}
      {possible && <IconButton small icon={Maximize2} label="Enlarge" onClick={() => setLarge(true)} />}
    </section>
  );
}
