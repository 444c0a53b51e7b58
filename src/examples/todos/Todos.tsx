'use client';

import { useState, type ReactElement } from 'react';
import { ArcSpinner } from '../../spinners/ArcSpinner';
import '../ui/ui.css';

export interface Todo {
  id: string;
  title: string;
  owner: string;
}

export interface TodosProps {
  /** The things to do. */
  myTodos: readonly Todo[];
  /** Adds one. The field keeps its text until the promise resolves. */
  createTodo: (variables: { title: string }) => Promise<unknown>;
  /** Removes one. */
  deleteTodo: (variables: { id: string }) => Promise<unknown>;
  /** Whether to offer deleting. */
  isAdmin: boolean;
}

/** A list of things to do. It does not know where any of its four props comes from. */
export function Todos({ myTodos, createTodo, deleteTodo, isAdmin }: TodosProps): ReactElement {
  const [draft, setDraft] = useState('');
  const [state, setState] = useState<'idle' | 'saving' | 'failed'>('idle');

  async function save(change: () => Promise<unknown>): Promise<void> {
    if (state === 'saving') return;
    setState('saving');
    setState(
      await change().then(
        () => 'idle' as const,
        () => 'failed' as const,
      ),
    );
  }

  async function add(): Promise<void> {
    await createTodo({ title: draft.trim() });
    // Anything typed meanwhile stays.
    setDraft((now) => (now === draft ? '' : now));
  }

  return (
    <>
      {myTodos.length === 0 ? (
        <p className="ui-empty">Nothing to do.</p>
      ) : (
        <ul className="ui-list">
          {myTodos.map(({ id, title, owner }) => (
            <li key={id} className="ui-line">
              <span className="ui-grow">{title}</span>
              <span className="ui-badge">{owner}</span>
              {isAdmin && (
                <button
                  type="button"
                  className="ui-button"
                  data-quiet
                  aria-label={`Delete ${title}`}
                  onClick={() => void save(() => deleteTodo({ id }))}
                >
                  Delete
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      <form
        className="ui-line"
        onSubmit={(event) => {
          event.preventDefault();
          if (draft.trim()) void save(add);
        }}
      >
        <input
          className="ui-input ui-grow"
          aria-label="New todo"
          placeholder="What needs doing?"
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
        <button className="ui-button" data-primary aria-disabled={state === 'saving'}>
          {state === 'saving' && <ArcSpinner size={14} color="currentColor" decorative />}
          Add
        </button>
      </form>
      {state === 'failed' && (
        <p className="ui-problem" role="alert">
          That was not saved. Try again.
        </p>
      )}
    </>
  );
}
