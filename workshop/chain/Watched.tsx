import { useLayoutEffect, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { useLatest } from '../../src/waits/core/useLatest';
import { ObserverContext } from '../../src/waits/inspect/Report';
import { modeIn } from '../brand/Brand.ts';
import { ChainView } from './ChainView';
import { Observer } from './Observer';
import { record } from './recordings';

export interface WatchedProps {
  context: {
    id: string;
    viewMode: string;
    canvasElement: HTMLElement;
    args: object;
    globals: object;
  };
  children: ReactNode;
}

/** Tests and baselines open a story without Storybook's own window around it. */
function isInManager(): boolean {
  return window.frameElement?.id === 'storybook-preview-iframe';
}

let dock: Root | undefined;

/** In a root of its own, so that it is no part of the story: not of its picture, its queries or its commits. */
function showInDock(content: ReactNode): void {
  if (!dock) {
    const element = document.body.appendChild(document.createElement('aside'));
    element.className = 'chain-dock';
    dock = createRoot(element);
  }
  dock.render(content);
}

/** Records a story for its Chain view, and shows that under it. A docs page places the view itself. */
export function Watched({ context, children }: WatchedProps): ReactNode {
  const { id, viewMode, canvasElement } = context;
  const args = useLatest(context.args);
  useLayoutEffect(() => {
    if (viewMode === 'story' && !isInManager()) return undefined;
    return record(id, canvasElement, (mock) => Object.values(args.current).includes(mock));
  }, [id, viewMode, canvasElement, args]);
  const colorScheme = modeIn(context.globals);
  useLayoutEffect(() => {
    if (viewMode !== 'story' || !isInManager()) return;
    showInDock(
      <div style={{ colorScheme }}>
        <ChainView
          key={id}
          storyId={id}
          under={canvasElement.querySelector('.frame') ?? undefined}
        />
      </div>,
    );
  }, [id, viewMode, canvasElement, colorScheme]);
  return <ObserverContext.Provider value={Observer}>{children}</ObserverContext.Provider>;
}
