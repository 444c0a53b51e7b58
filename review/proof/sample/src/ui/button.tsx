import Check from 'lucide-react/icons/check';
import type { ReactElement, ReactNode } from 'react';

export function Button({
  children,
  className = '',
  isWide,
}: {
  children: ReactNode;
  className?: string;
  isWide?: boolean;
}): ReactElement {
  return (
    <button
      className={`inline-flex gap-2 rounded-md border-0 bg-blue-700 px-2.5 py-2 text-white ${isWide ? 'w-40' : ''} ${className}`}
    >
      <Check size={16} />
      {children}
    </button>
  );
}
