'use client';

import { Component, type ReactNode } from 'react';

interface HiddenFocusProps {
  when: boolean;
  children: ReactNode;
}

/** Hiding its children takes the focus from them. This gives it back, unless the user has moved on. */
export class HiddenFocus extends Component<HiddenFocusProps> {
  private focused: HTMLElement | null = null;

  // Only this comes before they are hidden.
  override getSnapshotBeforeUpdate(before: HiddenFocusProps): null {
    if (this.props.when && !before.when) this.focused = document.querySelector(':focus');
    return null;
  }

  override componentDidUpdate(before: HiddenFocusProps): void {
    if (this.props.when || !before.when) return;
    // The focus may have fallen to `body`, or been handed to an element around the content.
    if (document.activeElement?.contains(this.focused))
      this.focused?.focus({ preventScroll: true });
    this.focused = null;
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
