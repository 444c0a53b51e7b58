'use client';

import { useState, type ReactElement } from 'react';
import { Avatar } from '../ui/Avatar';
import '../ui/ui.css';
import './ProfileForm.css';

export interface ProfileFields {
  title: string;
  about: string;
}

export interface Profile extends ProfileFields {
  name: string;
  views: number;
}

export interface ProfileFormProps {
  /** The saved profile. A newer one never overwrites what the user has typed. */
  profile: Profile;
  /** Sends the fields. They keep their text until the promise resolves. */
  save: (fields: ProfileFields) => Promise<unknown>;
}

const NOTES = {
  idle: '',
  saving: 'Saving…',
  saved: 'Saved.',
  edited: 'Your latest changes are not saved yet.',
  failed: 'That was not saved.',
};

/** A form that knows nothing of sessions, requests or refreshes. */
export function ProfileForm({ profile, save }: ProfileFormProps): ReactElement {
  // Only what was edited is state, so that the other fields follow the server.
  const [edits, setEdits] = useState<Partial<ProfileFields>>({});
  const [state, setState] = useState<keyof typeof NOTES>('idle');
  const { name, views, title, about } = { ...profile, ...edits };
  // Edits that remain after a save were typed during or after it.
  const note = state === 'saved' && Object.keys(edits).length > 0 ? 'edited' : state;

  const edit = (change: Partial<ProfileFields>): void => setEdits({ ...edits, ...change });

  async function submit(): Promise<void> {
    setState('saving');
    try {
      await save({ title, about });
      setEdits((now) => (now === edits ? {} : now));
      setState('saved');
    } catch {
      setState('failed');
    }
  }

  return (
    <form
      className="profile-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (state !== 'saving') void submit();
      }}
    >
      <div className="ui-line">
        <Avatar name={name} />
        <strong className="ui-grow">{name}</strong>
        <span className="ui-badge">{views} views</span>
      </div>
      <label>
        Job title
        <input
          className="ui-input"
          value={title}
          onChange={({ target }) => edit({ title: target.value })}
        />
      </label>
      <label>
        About
        <textarea
          className="ui-input"
          rows={3}
          value={about}
          onChange={({ target }) => edit({ about: target.value })}
        />
      </label>
      <div className="ui-line">
        <button className="ui-button" data-primary aria-disabled={state === 'saving'}>
          Save
        </button>
        <output className={state === 'failed' ? 'ui-problem' : 'ui-muted'}>{NOTES[note]}</output>
      </div>
    </form>
  );
}
