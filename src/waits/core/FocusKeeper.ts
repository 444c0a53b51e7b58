'use client';

import { Component, type ReactNode } from 'react';
import { ancestorsOf } from './ancestorsOf';
import { warnOnce } from './warnOnce';

/** The DOM parent of what `owner` renders, if that contains `element`. */
function parentAround(owner: Component, element: Element): HTMLElement | null | undefined {
  const around = ancestorsOf(element);
  const inside = around.slice(0, Math.max(0, around.indexOf(owner)));
  return inside.filter((one): one is Element => one instanceof Element).pop()?.parentElement;
}

/** In a shadow root, the document only knows the host. */
const focusIn = (root: DocumentOrShadowRoot = document): Element | null =>
  root.activeElement?.shadowRoot ? focusIn(root.activeElement.shadowRoot) : root.activeElement;

const isUsable = (element: Element): boolean => element.isConnected && !element.closest('[inert]');

/** If the coming commit takes `focused` away, `parent` holds the focus until that element, or a copy of it, is back. */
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
    // The parent is no control, so it gets no focus ring.
    parent.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    giveBack();
  });
}

interface FocusKeeperProps {
  /** Changes whenever a wait swaps the children. What the app itself removes is the app's to handle. */
  phase?: string;
  /** Whether a wait holds the children back. */
  isFrozen?: boolean;
  children?: ReactNode;
}

/** Keeps the keyboard focus from falling to `body` when `phase` changes, or when it unmounts. */
export class FocusKeeper extends Component<FocusKeeperProps> {
  // Only a class hears of a commit before the DOM changes.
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

  // React requires it beside the method above.
  override componentDidUpdate(): void {}

  override componentWillUnmount(): void {
    this.getSnapshotBeforeUpdate();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
