import { Check } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export function Button({
  children,
  className = '',
}: {
  children: ReactNode;
  className?: string;
}): ReactElement {
  return (
    <button
      className={`inline-flex gap-2 rounded-md border-0 bg-blue-700 px-2.5 py-2 text-white ${className}`}
    >
      <Check size={16} />
      {children}
    </button>
  );
}
