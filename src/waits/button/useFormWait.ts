'use client';

import { useEffect, useRef, useState, useTransition } from 'react';
import * as ReactDOM from 'react-dom';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** This hook is new in React 19. A named import would fail to build on React 18. */
const useFormStatus: () => { data: FormData | null } =
  /* @__PURE__ */ Reflect.get(ReactDOM, 'useFormStatus') ?? (() => ({ data: null }));

/** A page cannot tell that its POST was cancelled or became a download, so stop after this many ms. */
const POST_LIMIT = 30_000;

export type ButtonRef = { readonly current: HTMLElement | null };

/** The button that submitted the form shows the spinner. The form's other submit buttons are only blocked. */
type FormRole = 'submitter' | 'other';

export function isSubmitButton(element: Element | null | undefined): element is HTMLButtonElement {
  const { type, form }: Partial<HTMLButtonElement> = element ?? {};
  return type === 'submit' && !!form;
}

/** An attribute of the form, or the button's own `form…` attribute that overrides it. */
function setting(button: HTMLButtonElement, name: 'action' | 'method' | 'target'): string | null {
  return button.getAttribute(`form${name}`) ?? button.form?.getAttribute(name) ?? null;
}

/** Calls `done` when a POST to `target` seems to have finished. Returns a function that stops listening. */
function onAnswer(target: string, done: () => void): () => void {
  const frame = Array.from(document.querySelectorAll('iframe')).find(({ name }) => name === target);
  const isThisTab = ['_self', '_parent', '_top'].includes(target);
  // It has finished when the iframe loads, or when the user returns by the Back button or from the
  // new tab.
  const [source, type] = frame ? [frame, 'load'] : [window, isThisTab ? 'pageshow' : 'focus'];
  const timer = setTimeout(done, POST_LIMIT);
  source.addEventListener(type, done);
  return () => {
    clearTimeout(timer);
    source.removeEventListener(type, done);
  };
}

/**
 * While the button's form is submitting, by a React 19 action or a native POST, returns the
 * button's role in that. `isToldByProps` is true if the button also learns of the work from its props.
 */
export function useFormWait(buttonRef: ButtonRef, isToldByProps: boolean): FormRole | undefined {
  const { data } = useFormStatus();
  const [role, setRole] = useState<FormRole>();
  /** The `target` of a POST that is in progress. */
  const [postedTo, setPostedTo] = useState<string>();
  const needsAdvice = useRef(true);
  // A transition that starts during an action lasts as long as the action. `useFormStatus` is not
  // enough: React 19.0 to 19.2 reset it at the next render, and it misses a button outside the
  // form.
  const [isInAction, startTransition] = useTransition();

  useEffect(() => {
    if (!data) return;
    const button = buttonRef.current;
    if (!isSubmitButton(button)) return;
    needsAdvice.current = false;
    startTransition(() => {});
    setRole(
      !button.name || data.getAll(button.name).includes(button.value) ? 'submitter' : 'other',
    );
  }, [data, buttonRef]);

  useEffect(() => {
    if (isToldByProps) needsAdvice.current = false;
    function afterSubmit({ target, submitter, defaultPrevented }: SubmitEvent): void {
      const button = buttonRef.current;
      if (!isSubmitButton(button) || button.form !== target) return;
      const sender = isSubmitButton(submitter) ? submitter : button;
      setRole(sender === button ? 'submitter' : 'other');
      if (!defaultPrevented) {
        const isPost = setting(sender, 'method')?.toLowerCase() === 'post';
        setPostedTo(isPost ? setting(sender, 'target') || '_self' : undefined);
      } else if (setting(sender, 'action') !== null && !button.form?.contains(button)) {
        startTransition(() => {});
      } else if (process.env.NODE_ENV !== 'production' && sender === button) {
        // Wait a moment: if a form action starts, `useFormStatus` reports it and no warning is
        // needed.
        setTimeout(advise);
      }
    }
    function advise(): void {
      if (!needsAdvice.current) return;
      needsAdvice.current = false;
      console.warn(
        "Meanwhile: a pending button cannot see the work that its form's `onSubmit` starts, so a second press would send the form again. Pass `pending`, as in pending={formState.isSubmitting}.",
      );
    }
    // Listen on the window, so that this runs after the app's own handlers.
    window.addEventListener('submit', afterSubmit);
    return () => window.removeEventListener('submit', afterSubmit);
  }, [buttonRef, isToldByProps]);

  useEffect(
    () => (postedTo ? onAnswer(postedTo, () => setPostedTo(undefined)) : undefined),
    [postedTo],
  );

  return data || isInAction || postedTo ? role : undefined;
}
