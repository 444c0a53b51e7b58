'use client';

import { Component, createRef, type ReactElement, type ReactNode } from 'react';
import { Activity } from '../core/Activity';
import { HostNodes, NEEDS_HOST_NODES } from '../../waits/core/HostNodes';
import { HiddenDialogs } from './HiddenDialogs';
import { HiddenFocus } from './HiddenFocus';

interface HiddenProps {
  when: boolean;
  children: ReactNode;
}

/** Hides a node if it is not hidden yet, and returns a function that shows it again. */
function hide(node: Node): (() => void) | undefined {
  const { style }: { style?: CSSStyleDeclaration } = Object(node);
  const text = node.nodeValue;
  if (style ? style.getPropertyPriority('display') && style.display === 'none' : !text)
    return undefined;
  if (!style) {
    node.nodeValue = '';
    return () => (node.nodeValue ||= text);
  }
  const { display } = style;
  style.setProperty('display', 'none', 'important');
  return () => style.getPropertyPriority('display') && style.setProperty('display', display);
}

/** Hides what `Activity` cannot: everything before React 19.2, and nested portals in 19.2. */
class HiddenManually extends Component<HiddenProps, { lost?: boolean }> {
  override state: { lost?: boolean } = {};
  private readonly content = createRef<HostNodes>();
  private readonly undo = new Map<Node, () => void>();
  private changes?: MutationObserver;

  private readonly hideAll = (): void => {
    const nodes = this.content.current?.nodes(true);
    if (!nodes && !this.state.lost) this.setState({ lost: true });
    for (const node of nodes ?? []) {
      const show = hide(node);
      if (show) this.undo.set(node, show);
    }
  };

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    this.changes?.disconnect();
    if (!this.props.when) {
      this.undo.forEach((show) => show());
      return this.undo.clear();
    }
    this.hideAll();
    // The hidden content still renders, so hide any node that it adds before the browser paints.
    this.changes ??= new MutationObserver(this.hideAll);
    const what = {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['style'],
    };
    for (const root of [document, this.content.current?.parent()?.getRootNode()]) {
      if (root) this.changes.observe(root, what);
    }
  }

  override componentWillUnmount(): void {
    this.changes?.disconnect();
  }

  override render(): ReactNode {
    const { when, children } = this.props;
    // If the nodes cannot be found, unmount the children. They must not stay visible.
    return <HostNodes ref={this.content}>{!(when && this.state.lost) && children}</HostNodes>;
  }
}

/** Hides its children, portals included, and keeps their state. It adds no element. */
export function Hidden({ when, children }: HiddenProps): ReactElement {
  const content = Activity ? (
    <Activity mode={when ? 'hidden' : 'visible'}>{children}</Activity>
  ) : (
    children
  );
  return (
    <HiddenFocus when={when}>
      <HiddenDialogs when={when}>
        {NEEDS_HOST_NODES ? <HiddenManually when={when}>{content}</HiddenManually> : content}
      </HiddenDialogs>
    </HiddenFocus>
  );
}
