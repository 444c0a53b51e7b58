import { onlineManager } from '@tanstack/react-query';
import type { ReactElement } from 'react';

/** Whether the browser is online, according to a package. */
export function Status(): ReactElement {
  return <p>{onlineManager.isOnline() ? 'Online' : 'Offline'}</p>;
}
