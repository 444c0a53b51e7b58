import { useState, type ComponentProps } from 'react';
import { asText } from './fields';
import type { Reading } from './parseInput';

interface Typing<Value> {
  text: string;
  /** The value before the first key, and the one that this text has led to. */
  before: Value;
  after: Value;
  problem?: string;
}

interface Typed {
  input: ComponentProps<'input'>;
  /** Why the text is not used. */
  problem?: string;
  /** Shows the value again. */
  forget: () => void;
}

/**
 * A text field for `value`. It shows what is typed, which may be half a number, only for as long as nothing else
 * changes the value. Text that cannot be used stays, marked, and the value goes back to what it was.
 */
export function useTyping<Value>(
  value: Value,
  read: (text: string) => Reading<Value>,
  onChange: (value: Value) => void,
): Typed {
  const [typing, setTyping] = useState<Typing<Value>>();
  const forget = (): void => setTyping(undefined);
  if (typing && asText(typing.after) !== asText(value)) forget();

  function type(text: string): void {
    const before = typing ? typing.before : value;
    const reading = read(text);
    const after = 'value' in reading ? reading.value : before;
    setTyping({ text, before, after, problem: 'problem' in reading ? reading.problem : undefined });
    if (asText(after) !== asText(value)) onChange(after);
  }
  function settle(): void {
    if (!typing?.problem) forget();
  }

  return {
    forget,
    problem: typing?.problem && `${typing.problem} It stays ${asText(value) || 'unset'}.`,
    input: {
      type: 'text',
      value: typing?.text ?? asText(value),
      spellCheck: false,
      autoComplete: 'off',
      'aria-invalid': !!typing?.problem,
      onChange: ({ target }) => type(target.value),
      onBlur: settle,
      onKeyDown({ key }) {
        if (key === 'Enter') settle();
        if (key === 'Escape') forget();
      },
    },
  };
}
