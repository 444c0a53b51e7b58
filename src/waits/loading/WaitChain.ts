'use client';

import { Component, createElement, type ReactNode } from 'react';
import { ancestorsOf } from '../core/ancestorsOf';
import { ReasonContext, type WaitReason } from '../timing/useWaitReason';

/** How far the previous loading states in this place had got. */
export type EarlierWait = { elapsed: number; delay: number; isShowing: boolean };

export interface WaitChainProps extends Omit<EarlierWait, 'elapsed'> {
  isWaiting: boolean;
  /** Whether this is a Suspense fallback. If so, it can take over from a loading state in the hidden content. */
  isFallback?: boolean;
  /** Provided to `useWaitReason`, for a fallback among the children. */
  reason?: WaitReason;
  onContinue: (earlier: EarlierWait) => void;
  children?: ReactNode;
}

const isNode = (value: unknown): value is Node => value instanceof Node;

/** Loading states that end in this commit. The key is the component if it stays mounted, or else its DOM parent. */
const ended = /* @__PURE__ */ new Map<unknown, WaitChainProps & { start: number }>();

/** Joins loading states that follow each other in one place, such as code and then data, so they look like one. */
export class WaitChain extends Component<WaitChainProps> {
  private start?: number;

  private end(place: unknown, props: WaitChainProps): void {
    if (ended.size === 0) queueMicrotask(() => ended.clear());
    ended.set(place, { ...props, start: this.start ?? 0 });
  }

  override componentDidMount(): void {
    // StrictMode and Suspense call this again.
    if (this.start !== undefined) return;
    this.start = performance.now();
    if (!this.props.isWaiting || ended.size === 0) return;
    const around = ancestorsOf(this);
    const parent = this.props.isFallback ? around.find(isNode) : undefined;
    const hidden = parent
      ? [...ended.keys()].filter(isNode).filter((one) => parent.contains(one))
      : [];
    const earlier = [...around, ...hidden].map((place) => ended.get(place)).find(Boolean);
    if (!earlier) return;
    this.props.onContinue({ ...earlier, elapsed: this.start - earlier.start });
    this.start = earlier.start;
  }

  // Runs before the children mount. `componentDidUpdate` would be too late.
  override getSnapshotBeforeUpdate(before: WaitChainProps): null {
    if (before.isWaiting && !this.props.isWaiting) this.end(this, before);
    if (!before.isWaiting) this.start = performance.now();
    return null;
  }

  override componentDidUpdate(): void {}

  override componentWillUnmount(): void {
    const parent = this.props.isWaiting && ancestorsOf(this).find(isNode);
    if (parent) this.end(parent, this.props);
  }

  override render(): ReactNode {
    const { reason, children } = this.props;
    return createElement(ReasonContext.Provider, { value: reason }, children);
  }
}
