import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import useSWR, { SWRConfig } from 'swr';
import { expect, test, vi } from 'vitest';
import { Show, shown } from '../../../tools/testing/react.tsx';
import { withAsync, type AsyncSource } from '../../index';

type Fetcher = (id: number) => Promise<unknown>;
const sources: Record<string, (id: number, fetcher: Fetcher) => AsyncSource> = {
  'TanStack Query': function useSource(id, fetcher) {
    return useQuery({
      queryKey: [id],
      queryFn: () => fetcher(id),
      retry: false,
      staleTime: Infinity,
    });
  },
  SWR: function useSource(id, fetcher) {
    return useSWR([id], () => fetcher(id), { shouldRetryOnError: false, revalidateIfStale: false });
  },
};

test.each(Object.entries(sources))(
  '%s: loading, error, retry, a new key and the cache',
  async (_, useSource) => {
    const fetcher = vi
      .fn<Fetcher>(async (id) => (id === 1 ? null : id))
      .mockRejectedValueOnce(new Error('Down'));
    const Wrapped = withAsync(
      'value',
      function useValue({ id }: { id: number }) {
        return useSource(id, fetcher);
      },
      { delay: 0, minDuration: 0 },
    )(Show);
    const [client, swr] = [new QueryClient(), { provider: () => new Map() }];
    const { rerender } = render(<Wrapped id={1} />, {
      wrapper: ({ children }) => (
        <QueryClientProvider client={client}>
          <SWRConfig value={swr}>{children}</SWRConfig>
        </QueryClientProvider>
      ),
    });
    expect(screen.getByRole('progressbar')).toBeVisible();
    expect(await screen.findByRole('alert')).toMatchTextContent('Down');
    fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
    await waitFor(() => expect(shown()).toEqual({ id: 1, value: null }));
    rerender(<Wrapped id={2} />);
    await waitFor(() => expect(shown()).toEqual({ id: 2, value: 2 }));
    rerender(<Wrapped id={1} />);
    expect(shown()).toEqual({ id: 1, value: null });
    expect(fetcher).toHaveBeenCalledTimes(3);
  },
);
