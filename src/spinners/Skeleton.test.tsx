import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Skeleton, type SkeletonProps } from './Skeleton';

test.each<[SkeletonProps, number[]]>([
  [{}, [200, 20]],
  [{ lines: 3 }, [200, 60]],
  [{ shape: 'block' }, [200, 80]],
  [{ shape: 'block', width: '50%', height: 30, lines: 3 }, [100, 30]],
  [{ shape: 'circle' }, [40, 40]],
  [{ shape: 'circle', size: 64 }, [64, 64]],
])('with %j, takes the room of what it stands in for', (props, size) => {
  const { container } = render(
    <div style={{ width: 200, lineHeight: '20px' }}>
      <Skeleton {...props} />
    </div>,
  );
  const { width, height } = container.querySelector('span')!.getBoundingClientRect();
  expect([width, height]).toEqual(size);
  expect(screen.queryByRole('progressbar')).toBeNull();
});
