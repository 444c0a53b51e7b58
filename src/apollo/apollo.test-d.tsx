import type { TypedDocumentNode } from '@apollo/client';
import type { ComponentProps, FC } from 'react';
import { expectTypeOf, test } from 'vitest';
import { compose, pipe } from '../index';
import { withMutation, withQuery } from './index';

declare const WORDS: TypedDocumentNode<{ words: string[] }, { count: number }>;
declare const SAVE: TypedDocumentNode<{ saved: boolean }, { word: string }>;
declare const Editor: FC<{
  words: string[];
  save: (variables: { word: string }) => Promise<{ saved: boolean }>;
}>;

test('data and variables are typed from the document', () => {
  const words = withQuery('words', WORDS, {
    variables: (props: { size: number }) => ({ count: props.size }),
    props: (data) => ({ words: data.words }),
  });
  const Wrapped = compose(words, withMutation('save', SAVE))(Editor);
  expectTypeOf<ComponentProps<typeof Wrapped>>().toEqualTypeOf<{ size: number }>();
  // @ts-expect-error
  withQuery('words', WORDS);
  // @ts-expect-error
  withQuery('words', WORDS, { variables: { count: 'one' } });
  // @ts-expect-error The prop is the whole result.
  pipe(withQuery('words', WORDS, { variables: { count: 1 } }))(Editor);
  // @ts-expect-error
  withMutation('save', SAVE)((_: { save: (variables: { word: number }) => unknown }) => null);
});

test("errorPolicy 'all' also injects the error", () => {
  const Partial = (_: { data: { words: string[] }; dataError: Error | undefined }) => null;
  const Wrapped = withQuery('data', WORDS, { variables: { count: 1 }, errorPolicy: 'all' })(
    Partial,
  );
  expectTypeOf<keyof ComponentProps<typeof Wrapped>>().toBeNever();
});
