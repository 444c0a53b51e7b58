'use client';

import { withSuspense } from 'meanwhile-ui';
import { use, type ReactElement } from 'react';

function List({ names }: { names: Promise<string[]> }): ReactElement {
  return (
    <ul>
      {use(names).map((name) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  );
}

export const Names = withSuspense({ sample: { names: Promise.resolve(['A sample', 'Another']) } })(
  List,
);
