import type { CSSProperties, ReactElement, ReactNode } from 'react';
import './layout.css';

interface BoxProps {
  style?: CSSProperties;
  children: ReactNode;
}

export function Row({ style, children }: BoxProps): ReactElement {
  return (
    <div className="story-row" style={style}>
      {children}
    </div>
  );
}

export function Column({ style, children }: BoxProps): ReactElement {
  return (
    <div className="story-column" style={style}>
      {children}
    </div>
  );
}

/** Something on show, with a caption under it. */
export function Specimen({
  caption,
  children,
}: {
  caption: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <figure className="story-specimen">
      <div>{children}</div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
