'use client';

import {
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { readRoots, Roots, type RootsHandle } from '../core/Roots';
import type { PendingProps } from './PendingButton';
import type { Timing } from '../timing/useDelayedLoading';
import type { ButtonRef } from './useFormWait';
import { useOnServer } from '../core/useOnServer';
import { PendingMark } from './PendingMark';
import type { PendingOutcome } from './usePending';
import { markIcons, usePress } from './usePress';

export interface ButtonProps extends Omit<PendingProps, 'action'> {
  action?: unknown;
  'data-outcome'?: PendingOutcome;
  onClick?: (...args: unknown[]) => unknown;
  onPress?: (...args: unknown[]) => unknown;
  'aria-disabled'?: unknown;
}

/** Finds the button among a component's DOM nodes, since the component may wrap it in other elements. */
function buttonAmong(roots: Node[]): HTMLElement | null {
  const root = roots.find((node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE);
  const find = (selector: string): HTMLElement | null | undefined =>
    root?.matches(selector) ? root : root?.querySelector<HTMLElement>(selector);
  return find('[aria-disabled=true]') ?? find('button, a, [role=button]') ?? root ?? null;
}

/**
 * Renders the spinner into the button through a portal. Passing it as a child would break UI kits
 * that inspect their children, such as for an icon, a render function or `asChild`.
 */
function SpinnerIn({
  buttonRef,
  outcome,
}: {
  buttonRef: ButtonRef;
  outcome?: PendingOutcome;
}): ReactNode {
  const [cover] = useState(() =>
    Object.assign(document.createElement('span'), { className: 'meanwhile-pending' }),
  );
  useEffect(() => () => cover.remove(), [cover]);
  // Runs after every render: when a button's only child is text that changed, React clears the
  // button.
  useEffect(() => {
    if (cover.isConnected) return;
    buttonRef.current?.append(cover);
    markIcons(cover);
  });
  return createPortal(<PendingMark outcome={outcome} />, cover);
}

interface AnyPendingButtonProps {
  /** The caller's props for the button. */
  props: ButtonProps;
  timing?: Timing;
  /** Renders the app's button, with these props added to the caller's. */
  render: (injected: ButtonProps) => ReactNode;
}

/** Adds the behaviour of `PendingButton` to any button component. */
export function AnyPendingButton({ props, timing, render }: AnyPendingButtonProps): ReactElement {
  const { pending, pendingLabel, showOutcome, onClick, onPress } = props;
  const action = typeof props.action === 'function' ? (props.action as () => unknown) : undefined;
  const rootsRef = useRef<RootsHandle>(null);
  const buttonRef = useRef<HTMLElement>(null);
  useImperativeHandle<HTMLElement | null, HTMLElement | null>(
    buttonRef,
    () => rootsRef.current && buttonAmong(readRoots(rootsRef.current)),
  );
  const hasHandler = !!onClick || !!onPress || !!action;
  const { blocked, isShowing, outcome, press } = usePress(
    { ...timing, pending, pendingLabel, showOutcome, hasHandler },
    buttonRef,
  );
  const onServer = useOnServer();

  const injected: ButtonProps = { onClick: (...args) => press(() => onClick?.(...args), action) };
  if (onPress) injected.onPress = (...args) => press(() => onPress(...args));
  if (blocked) injected['aria-disabled'] = true;
  if (outcome) injected['data-outcome'] = outcome;
  // An `action` that is not a function is the button's own prop, so pass it on.
  if (!action && 'action' in props) injected.action = props.action;
  return (
    <>
      <Roots ref={rootsRef}>{render(injected)}</Roots>
      {(isShowing || outcome) && !onServer && <SpinnerIn buttonRef={buttonRef} outcome={outcome} />}
    </>
  );
}
