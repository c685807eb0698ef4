import { Component, createContext, type ReactNode } from 'react';
import { Button } from './button';
import { EmptyState } from './states';
import { messageOf } from './wording';

interface BoundaryProps {
  /** As it reads mid-sentence: `the code pane`. */
  name: string;
  /** For a part that can be closed. */
  onDismiss?: () => void;
  children: ReactNode;
}

interface BoundaryState {
  failure?: string;
}

/** The name of the nearest boundary. */
export const PartName = createContext('');

/** Keeps a part's failure from spreading to the rest of the page. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    const { name, onDismiss, children } = this.props;
    if (this.state.failure === undefined) return <PartName value={name}>{children}</PartName>;
    const actions = (
      <div className="row">
        <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload the page</Button>
        {onDismiss && <Button onClick={onDismiss}>Close</Button>}
      </div>
    );
    return (
      <EmptyState title={`Could not show ${name}`} action={actions}>
        Your diagram is not affected. {this.state.failure}
      </EmptyState>
    );
  }
}

/** For a part with no place of its own on the page, such as a dialog. Its failure is shown in a corner. */
export function CornerBoundary(props: BoundaryProps): ReactNode {
  return (
    <div className="corner-failure">
      <Boundary {...props} />
    </div>
  );
}
