'use client';

import { Component, type ReactNode } from 'react';

interface FieldWatchProps {
  /** Whether a wait keeps the children from the user: frozen, inert or removed. */
  isHolding: boolean;
  children: ReactNode;
}

interface Fiber {
  return: Fiber | null;
  stateNode: unknown;
}

const FIELD = ':read-write, select';

/** For development: warns, once, when a wait takes away a field that has the focus. */
export class FieldWatch extends Component<FieldWatchProps> {
  private hasWarned = false;

  /** With no element of its own, only React's private tree can tell. Should that change, the warning is all that is lost. */
  private contains(element: Element): boolean {
    const link = Object.entries(element).find(([name]) => name.startsWith('__reactFiber$'));
    for (let fiber: Fiber | null = link?.[1]; fiber; fiber = fiber.return) {
      if (fiber.stateNode === this) return true;
    }
    return false;
  }

  // Only this comes before the field is removed.
  override getSnapshotBeforeUpdate(): boolean {
    const focused = this.props.isHolding && document.activeElement;
    return !!focused && focused.matches(FIELD) && this.contains(focused);
  }

  override componentDidUpdate(_props: unknown, _state: unknown, isTaken: boolean): void {
    if (!isTaken || this.hasWarned) return;
    this.hasWarned = true;
    console.warn(
      "Meanwhile: a wait has frozen or removed the field that has the focus, so what is typed there is lost. Give the HOC that shows the wait the option keepMounted: 'live', or move the field out of it.",
    );
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
