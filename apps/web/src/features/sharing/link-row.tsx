import { Copy, Ellipsis, Link2Off, RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, IconButton } from '../../ui/button';
import { copyText } from '../../ui/copy-text';

interface LinkRowProps {
  title: string;
  /** Undefined while the link is revoked. */
  url: string | undefined;
  /** Why there is no `url`. */
  absence?: string;
  /** Masked until it has the focus, since people share their screens. */
  secret?: boolean;
  busy?: boolean;
  /** Without it, the link cannot be managed. */
  onRenew?: () => void;
  onRevoke?: () => void;
  children: string;
}

export function LinkRow({
  title,
  url,
  absence,
  secret,
  busy,
  onRenew,
  onRevoke,
  children,
}: LinkRowProps): ReactNode {
  const [managing, setManaging] = useState(false);
  const name = title.toLowerCase();
  const change = (make: (() => void) | undefined): void => {
    setManaging(false);
    make?.();
  };
  return (
    <section className="share-link" aria-label={title}>
      <h3>{title}</h3>
      <p className="help">{children}</p>
      {url === undefined ? (
        <div className="row">
          <span className="grow muted">{absence ?? 'Revoked. Nobody can use it.'}</span>
          <Button disabled={busy} onClick={() => change(onRenew)}>
            Create a new link
          </Button>
        </div>
      ) : (
        <div className="row">
          <input
            className={secret ? 'input mono masked' : 'input mono'}
            aria-label={title}
            readOnly
            value={url}
            onFocus={(event) => event.target.select()}
          />
          <Button
            icon={Copy}
            aria-label={`Copy the ${name}`}
            onClick={() => void copyText(url, `the ${name}`)}
          >
            Copy
          </Button>
          {onRenew && (
            <IconButton
              icon={Ellipsis}
              label={`Manage the ${name}`}
              aria-expanded={managing}
              onClick={() => setManaging(!managing)}
            />
          )}
        </div>
      )}
      {managing && (
        <div className="row share-manage">
          <span className="grow help">
            {onRevoke ? 'Either one' : 'This'} shuts out everybody who has this link, at once.
          </span>
          <Button small icon={RefreshCw} disabled={busy} onClick={() => change(onRenew)}>
            Renew
          </Button>
          {onRevoke && (
            <Button small icon={Link2Off} disabled={busy} onClick={() => change(onRevoke)}>
              Revoke
            </Button>
          )}
        </div>
      )}
    </section>
  );
}
