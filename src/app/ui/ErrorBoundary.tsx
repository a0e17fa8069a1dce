import { Component, type ReactNode } from 'react';
import { useDocument } from '../state/document';
import { Button } from './Button';
import { Notice } from './Notice';
import { LoadError, retryLoads } from './onDemand';

interface Props {
  /** What is inside, to start a sentence with: "The 3D view". */
  name: string;
  /** A change in this clears the failure. */
  resetOn?: unknown;
  /** For a place with room for one line only. */
  compact?: boolean;
  children: ReactNode;
}

interface State {
  failure: Error | null;
}

/** Keeps an error in one part of the screen from taking down the others, or the work. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: error instanceof Error ? error : new Error(String(error)) };
  }

  private hasRetried = false;
  private stopWatching?: () => void;

  /** The document may be the cause, so an edit or an undo tries again. */
  override componentDidMount(): void {
    this.stopWatching = useDocument.subscribe(({ document }, before) => {
      const { failure } = this.state;
      if (failure && !(failure instanceof LoadError) && document !== before.document) this.retry();
    });
  }

  override componentWillUnmount(): void {
    this.stopWatching?.();
  }

  override componentDidUpdate(before: Props): void {
    if (before.resetOn !== this.props.resetOn && this.state.failure) this.retry();
  }

  private readonly retry = (): void => {
    this.hasRetried = true;
    retryLoads();
    this.setState({ failure: null });
  };

  override render(): ReactNode {
    const { name, compact, children } = this.props;
    const { failure } = this.state;
    if (!failure) return children;
    if (compact)
      return (
        <Button variant="danger" onClick={this.retry}>
          {name} failed: try again
        </Button>
      );
    const isMissing = failure instanceof LoadError;
    // Some browsers never ask twice for a script that failed, until the page is reloaded.
    const action =
      isMissing && this.hasRetried ? (
        <Button onClick={() => location.reload()}>Reload the page</Button>
      ) : (
        <Button onClick={this.retry}>Try again</Button>
      );
    return (
      <div className="failure">
        <Notice tone="error" action={action}>
          {name} {isMissing ? 'could not be loaded' : 'stopped working'}. Your section is untouched.
          <p className="muted">{isMissing ? 'Check the connection.' : failure.message}</p>
        </Notice>
      </div>
    );
  }
}
