'use client';

import { Component, createElement, type ReactNode } from 'react';
import { warnOnce } from '../core/warnOnce';
import { SampleContext } from './useIsSample';

function warnOfCrash(error: unknown): void {
  warnOnce(
    `the spinner shows, because rendering the sample threw "${String(error)}". Add the missing field to \`sample\`.`,
  );
}

class SampleBoundary extends Component<{ onCrash: () => void; children?: ReactNode }> {
  override state: { hasCrashed?: boolean } = {};

  static getDerivedStateFromError(): object {
    return { hasCrashed: true };
  }

  override componentDidCatch(error: unknown): void {
    warnOfCrash(error);
    this.props.onCrash();
  }

  override render(): ReactNode {
    const children = !this.state.hasCrashed && this.props.children;
    return createElement(SampleContext.Provider, { value: true }, children);
  }
}

/** Renders the content with sample data. It returns `null` if `render` throws, and calls `onCrash` if a child does. */
export function renderSample(render: () => ReactNode, onCrash: () => void): ReactNode {
  try {
    return createElement(SampleBoundary, { onCrash }, render());
  } catch (error) {
    warnOfCrash(error);
    return null;
  }
}
