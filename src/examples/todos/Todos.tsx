'use client';

import { useState, type ReactElement } from 'react';
import { PendingButton } from '../../waits/button/PendingButton';
import '../ui/ui.css';

export interface Todo {
  id: string;
  title: string;
  owner: string;
  done?: boolean;
}

export interface TodosProps {
  /** The things to do. */
  myTodos: readonly Todo[];
  /** Adds one. The field keeps its text until the promise resolves. */
  createTodo: (variables: { title: string }) => Promise<unknown>;
  /** Ticks one off, or takes that back. */
  markTodo?: (variables: { id: string; done: boolean }) => Promise<unknown>;
  /** Removes one. */
  deleteTodo: (variables: { id: string }) => Promise<unknown>;
  /** Whether to offer deleting. */
  isAdmin: boolean;
}

/** A list of things to do. It does not know where any of its props comes from. */
export function Todos({
  myTodos,
  createTodo,
  markTodo,
  deleteTodo,
  isAdmin,
}: TodosProps): ReactElement {
  const [draft, setDraft] = useState('');
  const [isAdding, setAdding] = useState(false);
  const [hasFailed, setFailed] = useState(false);

  async function save(change: () => Promise<unknown>): Promise<void> {
    setFailed(false);
    await change().catch(() => setFailed(true));
  }

  async function add(): Promise<void> {
    setAdding(true);
    await createTodo({ title: draft.trim() }).finally(() => setAdding(false));
    // Keep anything that was typed while it was saving.
    setDraft((now) => (now === draft ? '' : now));
  }

  return (
    <>
      {myTodos.length === 0 ? (
        <p className="ui-empty">Nothing to do.</p>
      ) : (
        <ul className="ui-list">
          {myTodos.map(({ id, title, owner, done = false }) => (
            <li key={id} className="ui-line">
              <label className="ui-line ui-grow">
                {markTodo && (
                  <input
                    type="checkbox"
                    className="ui-checkbox"
                    checked={done}
                    onChange={() => void save(() => markTodo({ id, done: !done }))}
                  />
                )}
                {done ? <s className="ui-muted">{title}</s> : title}
              </label>
              <span className="ui-badge">{owner}</span>
              {isAdmin && (
                <PendingButton
                  type="button"
                  className="ui-button"
                  data-quiet
                  aria-label={`Delete ${title}`}
                  pendingLabel="Deleting"
                  onClick={() => save(() => deleteTodo({ id }))}
                >
                  Delete
                </PendingButton>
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
        <PendingButton className="ui-button" data-primary pending={isAdding} pendingLabel="Adding">
          Add
        </PendingButton>
      </form>
      {hasFailed && (
        <p className="ui-problem" role="alert">
          That was not saved. Try again.
        </p>
      )}
    </>
  );
}
