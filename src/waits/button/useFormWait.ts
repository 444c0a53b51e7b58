'use client';

import { useEffect, useRef, useState, useTransition } from 'react';
import * as ReactDOM from 'react-dom';

// Bundlers replace `process.env.NODE_ENV`. Declared here so that apps need no @types/node.
declare const process: { env: { NODE_ENV?: string } };

/** From React 19 on. Imported by name, it would fail the build on React 18. */
const useFormStatus: () => { data: FormData | null } =
  /* @__PURE__ */ Reflect.get(ReactDOM, 'useFormStatus') ?? (() => ({ data: null }));

/** Nothing tells a page that its POST was called off or answered with a download, so that wait ends after this many ms. */
const POST_LIMIT = 30_000;

export type ButtonRef = { readonly current: HTMLElement | null };

/** The button that sent the form shows the wait. The other submit buttons only sit it out. */
type Part = 'sender' | 'bystander';

export function isSubmitButton(element: Element | null | undefined): element is HTMLButtonElement {
  const { type, form }: Partial<HTMLButtonElement> = element ?? {};
  return type === 'submit' && !!form;
}

/** An attribute of the form, or the button's own `form…` attribute that overrides it. */
function setting(button: HTMLButtonElement, name: 'action' | 'method' | 'target'): string | null {
  return button.getAttribute(`form${name}`) ?? button.form?.getAttribute(name) ?? null;
}

/** Calls `done` once a POST to `target` is over, as far as this page can tell. Returns the function that stops. */
function onAnswer(target: string, done: () => void): () => void {
  const frame = Array.from(document.querySelectorAll('iframe')).find(({ name }) => name === target);
  const isThisTab = ['_self', '_parent', '_top'].includes(target);
  // The frame loads, or the user is back: by the Back button, or from the other tab.
  const [source, type] = frame ? [frame, 'load'] : [window, isThisTab ? 'pageshow' : 'focus'];
  const timer = setTimeout(done, POST_LIMIT);
  source.addEventListener(type, done);
  return () => {
    clearTimeout(timer);
    source.removeEventListener(type, done);
  };
}

/**
 * The part that a button has in a submission that is under way: an action of React 19, or a POST
 * that the browser sends. `isTold` says whether the button has another way to learn of the work.
 */
export function useFormWait(buttonRef: ButtonRef, isTold: boolean): Part | undefined {
  const { data } = useFormStatus();
  const [part, setPart] = useState<Part>();
  /** The target of a POST that is under way. */
  const [postedTo, setPostedTo] = useState<string>();
  const needsAdvice = useRef(true);
  // A transition that starts during an action lasts as long as the action. The form's status does
  // not: React 19.0 to 19.2 drop it at the next render, and a button outside the form never has it.
  const [isInAction, startTransition] = useTransition();

  useEffect(() => {
    if (!data) return;
    const button = buttonRef.current;
    if (!isSubmitButton(button)) return;
    needsAdvice.current = false;
    startTransition(() => {});
    setPart(
      !button.name || data.getAll(button.name).includes(button.value) ? 'sender' : 'bystander',
    );
  }, [data, buttonRef]);

  useEffect(() => {
    if (isTold) needsAdvice.current = false;
    function afterSubmit({ target, submitter, defaultPrevented }: SubmitEvent): void {
      const button = buttonRef.current;
      if (!isSubmitButton(button) || button.form !== target) return;
      const sender = isSubmitButton(submitter) ? submitter : button;
      setPart(sender === button ? 'sender' : 'bystander');
      if (!defaultPrevented) {
        const isPost = setting(sender, 'method')?.toLowerCase() === 'post';
        setPostedTo(isPost ? setting(sender, 'target') || '_self' : undefined);
      } else if (setting(sender, 'action') !== null && !button.form?.contains(button)) {
        startTransition(() => {});
      } else if (process.env.NODE_ENV !== 'production' && sender === button) {
        // If the form's action has started by then, its status has told the button.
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
    // On the window, it comes after the app's handlers.
    window.addEventListener('submit', afterSubmit);
    return () => window.removeEventListener('submit', afterSubmit);
  }, [buttonRef, isTold]);

  useEffect(
    () => (postedTo ? onAnswer(postedTo, () => setPostedTo(undefined)) : undefined),
    [postedTo],
  );

  return data || isInAction || postedTo ? part : undefined;
}
