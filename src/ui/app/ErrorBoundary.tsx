import { Component, type ReactNode } from 'react';
import { Button, ErrorMessage, messageOf } from '../kit/index.ts';
import { useView } from '../state/index.ts';
import styles from './App.module.css';

interface Props {
  fragment: string;
  children: ReactNode;
}

interface State {
  fragment: string;
  fault: string | undefined;
}

class Boundary extends Component<Props, State> {
  override state: State = { fragment: this.props.fragment, fault: undefined };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { fault: messageOf(error) };
  }

  static getDerivedStateFromProps({ fragment }: Props, state: State): State | null {
    return fragment === state.fragment ? null : { fragment, fault: undefined };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <ErrorMessage
        className={styles.fault}
        error={`This part of Akin could not be shown. ${this.state.fault}`}
        onRetry={() => this.setState({ fault: undefined })}
      >
        <Button size="small" onClick={() => location.reload()}>
          Reload the page
        </Button>
      </ErrorMessage>
    );
  }
}

/** Keeps a fault within one part of the page, and tries that part again when the user moves on. */
export function ErrorBoundary({ children }: { children: ReactNode }): ReactNode {
  return <Boundary fragment={useView().fragment}>{children}</Boundary>;
}
