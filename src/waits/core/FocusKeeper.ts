'use client';

import { Component, type ReactNode } from 'react';
import { ancestorsOf } from './ancestorsOf';
import { warnOnce } from './warnOnce';

/** If `element` is inside `owner`, returns the DOM parent of what `owner` renders. */
function parentAround(owner: Component, element: Element): HTMLElement | null | undefined {
  const around = ancestorsOf(element);
  const inside = around.slice(0, Math.max(0, around.indexOf(owner)));
  return inside.filter((one): one is Element => one instanceof Element).pop()?.parentElement;
}

/** The focused element. `document.activeElement` alone would stop at a shadow host. */
const focusIn = (root: DocumentOrShadowRoot = document): Element | null =>
  root.activeElement?.shadowRoot ? focusIn(root.activeElement.shadowRoot) : root.activeElement;

const isUsable = (element: Element): boolean => element.isConnected && !element.closest('[inert]');

/** If the next commit removes `focused`, moves the focus to `parent` until that element or a copy is back. */
function keepFocus(focused: HTMLElement, parent: HTMLElement): void {
  const findAlike = (): HTMLElement[] => Array.from(parent.querySelectorAll(focused.localName));
  const before = new Set(findAlike());
  function giveBack(): void {
    const copies = findAlike().filter((one) => !before.has(one) && one.isEqualNode(focused));
    (copies.length === 1 ? copies[0] : focused)?.focus({ preventScroll: true });
  }
  queueMicrotask(() => {
    const isLost =
      !isUsable(focused) && (focusIn() === focused || document.activeElement === document.body);
    if (!isLost || !isUsable(parent)) return;
    const hadTabIndex = parent.hasAttribute('tabindex');
    const changes = new MutationObserver(giveBack);
    changes.observe(parent, { subtree: true, childList: true, attributeFilter: ['inert'] });
    function release(): void {
      changes.disconnect();
      if (!hadTabIndex) parent.removeAttribute('tabindex');
    }
    parent.addEventListener('blur', release, { once: true });
    if (!hadTabIndex) parent.tabIndex = -1;
    // The parent is not a control, so it gets no focus ring.
    parent.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    giveBack();
  });
}

interface FocusKeeperProps {
  /** Changes when a loading state swaps the children. Elements that the app removes are not our concern. */
  phase?: string;
  /** Whether the children are frozen while loading. */
  isFrozen?: boolean;
  children?: ReactNode;
}

/** Stops the keyboard focus from falling back to `body` when `phase` changes or this unmounts. */
export class FocusKeeper extends Component<FocusKeeperProps> {
  // This is a class because no hook runs just before the DOM changes.
  override getSnapshotBeforeUpdate(before?: FocusKeeperProps): null {
    const focused = (!before || before.phase !== this.props.phase) && focusIn();
    const parent = focused instanceof HTMLElement && parentAround(this, focused);
    if (!parent) return null;
    keepFocus(focused, parent);
    if (this.props.isFrozen && focused.matches(':read-write, select')) {
      warnOnce(
        "a wait has frozen or removed the field that has the focus, so what is typed there is lost. Set keepMounted: 'live', or move the field out of the wait.",
        this,
      );
    }
    return null;
  }

  // React requires this method whenever `getSnapshotBeforeUpdate` exists.
  override componentDidUpdate(): void {}

  override componentWillUnmount(): void {
    this.getSnapshotBeforeUpdate();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
