import { Component, type ReactNode, Suspense } from 'react';
import { messageOf } from '../../base/errors.ts';
import { Button } from './Button.tsx';
import { Callout } from './Feedback.tsx';

interface BoundaryProps {
  /** Shown while a lazy part is on its way. */
  loading?: ReactNode;
  /** Reports a failure elsewhere, where there is no room to show it in place. */
  onError?: (message: string) => void;
  children: ReactNode;
}

/** Keeps a part that is slow, fails to download or throws from taking the page with it. */
export class Boundary extends Component<BoundaryProps, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { failure: `This part of the page could not be loaded. ${messageOf(error)}` };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError?.(`A part of the page could not be loaded. ${messageOf(error)}`);
  }

  override render() {
    const { loading, onError, children } = this.props;
    if (!this.state.failure) return <Suspense fallback={loading}>{children}</Suspense>;
    if (onError) return null;
    // Browsers remember a module that failed, so only a reload fetches it again.
    const reload = (
      <Button size="small" onClick={() => location.reload()}>
        Reload
      </Button>
    );
    return (
      <Callout tone="danger" role="alert" actions={reload} style={{ margin: 'var(--space-3)' }}>
        {this.state.failure}
      </Callout>
    );
  }
}
