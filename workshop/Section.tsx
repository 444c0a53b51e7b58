import type { ReactElement, ReactNode } from 'react';

interface SectionProps {
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}

/** A titled part of a panel. */
export function Section({ title, action, children }: SectionProps): ReactElement {
  return (
    <section
      aria-label={title}
      className="workshop"
      style={{ padding: '14px 16px 0', fontSize: 13 }}
    >
      <div
        style={{
          display: 'flex',
          alignItems: 'center',
          justifyContent: 'space-between',
          minHeight: 28,
          marginBottom: 6,
        }}
      >
        <h2 style={{ margin: 0, fontSize: 13, fontWeight: 650 }}>{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
