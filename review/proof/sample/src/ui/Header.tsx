import type { ReactElement } from 'react';
import logo from '@/assets/logo.svg';
import { Button } from './button';

export function Header(): ReactElement {
  return (
    <header className="flex items-center gap-4">
      <img src={logo} alt="Sample logo" width={32} height={32} />
      <Button className="ml-2">Sign in</Button>
    </header>
  );
}
