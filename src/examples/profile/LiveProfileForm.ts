'use client';

import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { withAuth } from '../../hocs/access/withAuth';
import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../waits/data/fetchJson';
import { withAsync } from '../../hocs/data/withAsync';
import { withHook } from '../../hocs/props/withHook';
import type { ApiProps } from '../ui/ApiProps';
import { ProfileForm, type Profile, type ProfileFields } from './ProfileForm';

interface Owner extends ApiProps {
  user: { id: number };
}

interface Polling {
  /** How often to refresh, in ms. It also refreshes whenever the window gets the focus back. */
  refreshEvery?: number;
}

// The user is in the URL, and so in the query key, because the cache outlives a session.
const addressOf = ({ api, user }: Owner): string => `${api}/profile?user=${user.id}`;

function useProfile(props: Owner & Polling): UseQueryResult<Profile> {
  return useQuery({
    queryKey: ['profile', addressOf(props)],
    queryFn: ({ signal }) => fetchJson<Profile>(addressOf(props), { signal }),
    refetchInterval: props.refreshEvery,
  });
}

const profile = withAsync('profile', useProfile, {
  sample: { name: 'Sample person', title: '', about: '', views: 100 },
});

const save = withHook('save', function useSave(props: Owner) {
  const client = useQueryClient();
  return async (fields: ProfileFields) => {
    const saved = await fetchJson<Profile>(addressOf(props), {
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(fields),
    });
    client.setQueryData(['profile', addressOf(props)], saved);
  };
});

/**
 * A guarded form that refreshes in the background. Typed text survives a refresh or a session
 * check, even a failed one, and is never shown to another user. It needs an `AuthProvider` and
 * TanStack Query's `QueryClientProvider`.
 */
export const LiveProfileForm = compose(withAuth<Owner['user']>(), profile, save)(ProfileForm);
