'use client';

import {
  Children,
  cloneElement,
  Fragment,
  isValidElement,
  useEffect,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { useFromServer } from '../core/useFromServer';

type RevealProps = HTMLAttributes<HTMLElement> &
  RefAttributes<HTMLElement> & { 'data-delay'?: number };

/**
 * A wait that began in server HTML has its delay counted by CSS, since no timer runs before hydration.
 * While it lasts, this gives the props of the element that hides it, and whether the delay is over.
 */
export function useReveal(
  delay: number,
  waiting: boolean,
): [RevealProps | undefined, boolean, () => void] {
  const fromServer = useFromServer();
  const [stage, setStage] = useState<'due' | 'done' | false>(
    fromServer && waiting && delay > 0 ? 'due' : false,
  );
  const ref = useRef<HTMLElement>(null);

  useEffect(() => {
    if (stage !== 'due') return undefined;
    const done = (): void => setStage((now) => (now ? 'done' : false));
    const [animation] = ref.current?.getAnimations?.() ?? [];
    if (!animation) return done();
    animation.addEventListener('finish', done);
    return () => animation.removeEventListener('finish', done);
  }, [stage]);

  const props = {
    ref,
    className: 'meanwhile-reveal',
    // The usual delays are in the stylesheet, which a strict content security policy allows.
    'data-delay': delay,
    style: delay === 200 || delay === 350 ? undefined : { animationDuration: `${delay}ms` },
  };
  return [stage ? props : undefined, stage === 'done', () => setStage(false)];
}

function isTablePart(node: ReactNode): node is ReactElement<RevealProps> {
  return (
    isValidElement(node) &&
    typeof node.type === 'string' &&
    /^t(head|body|foot|r|d|h)$/.test(node.type)
  );
}

/** Hides `node` with `reveal`. In a table the HTML parser would move a `span` away, so rows and cells get none. */
export function revealed(node: ReactNode, reveal: RevealProps): ReactNode {
  const isFragment = isValidElement<RevealProps>(node) && node.type === Fragment;
  const parts = Children.toArray(isFragment ? node.props.children : node);
  if (!parts.some(isTablePart)) {
    return (
      <span key="reveal" {...reveal}>
        {node}
      </span>
    );
  }
  return parts.map((part) =>
    !isTablePart(part)
      ? part
      : cloneElement(part, {
          ...reveal,
          className: `${reveal.className} ${part.props.className ?? ''}`,
          style: { ...reveal.style, ...part.props.style },
        }),
  );
}
