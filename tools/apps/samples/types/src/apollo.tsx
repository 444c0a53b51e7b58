// Compiled alone, so that nothing from the main entry point helps to name a type.
import type { TypedDocumentNode } from '@apollo/client';
import * as ui from 'meanwhile-ui/apollo';

declare const document: TypedDocumentNode<{ name: string }, { id?: number }>;

export const { withQuery, withMutation } = ui;
export const hocs = [
  ui.withQuery('user', document),
  ui.withQuery('user', document, { passStates: true, errorPolicy: 'all' }),
  ui.withMutation('save', document),
] as const;
export const User = hocs[0]((_: { user: { name: string } }) => null);
