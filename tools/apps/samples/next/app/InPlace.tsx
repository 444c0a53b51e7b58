'use client';

import { Async, useData } from 'meanwhile-ui';
import type { ReactElement } from 'react';

export function InPlace(): ReactElement {
  const names = useData({ load: async () => ['Shown in place'] });
  return (
    <Async source={names} as="ul" sample={['Sample name']}>
      {(all) => all.map((name) => <li key={name}>{name}</li>)}
    </Async>
  );
}
