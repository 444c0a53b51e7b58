'use client';

import { Component, type ReactNode } from 'react';

interface HiddenFocusProps {
  when: boolean;
  children: ReactNode;
}

/** Restores the focus when hidden children are shown again, unless the user has focused something else. */
export class HiddenFocus extends Component<HiddenFocusProps> {
  private focused: HTMLElement | null = null;

  // This is the only lifecycle method that runs before the children are hidden.
  override getSnapshotBeforeUpdate(before: HiddenFocusProps): null {
    if (this.props.when && !before.when) this.focused = document.querySelector(':focus');
    return null;
  }

  override componentDidUpdate(before: HiddenFocusProps): void {
    if (this.props.when || !before.when) return;
    // The focus may have moved to `body`, or to an element around the content.
    if (document.activeElement?.contains(this.focused))
      this.focused?.focus({ preventScroll: true });
    this.focused = null;
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
