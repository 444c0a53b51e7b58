'use client';

import { Component, type ReactNode } from 'react';

/**
 * An open modal `dialog` makes the whole page inert, even when it is invisible. So while the
 * children are hidden, this closes their dialogs. It stops the `close` event, or the app would
 * discard them.
 */
export class HiddenDialogs extends Component<{ when: boolean; children: ReactNode }> {
  private readonly closed = new Set<HTMLDialogElement>();
  private openings?: MutationObserver;

  private readonly closeUnseen = (): void => {
    document.querySelectorAll('dialog').forEach((dialog) => {
      const isUnseen = dialog.open && dialog.checkVisibility?.() === false;
      if (!isUnseen || !dialog.matches(':modal')) return;
      const once = { capture: true, once: true };
      dialog.addEventListener('close', (event) => event.stopImmediatePropagation(), once);
      dialog.close();
      this.closed.add(dialog);
    });
  };

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    this.openings?.disconnect();
    if (this.props.when) {
      this.closeUnseen();
      this.openings ??= new MutationObserver(this.closeUnseen);
      this.openings.observe(document, { subtree: true, attributeFilter: ['open'] });
    } else {
      this.closed.forEach((dialog) => dialog.isConnected && !dialog.open && dialog.showModal());
      this.closed.clear();
    }
  }

  override componentWillUnmount(): void {
    this.openings?.disconnect();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
