// Loaded ahead of `storybook build`, with `node --import`.
import nodeModule from 'node:module';
import { noteReads } from './noteReads.ts';
import { resolve } from './resolveVite.ts';
import { sibling } from './sibling.ts';

noteReads();
if (nodeModule.registerHooks) nodeModule.registerHooks({ resolve });
else Reflect.get(nodeModule, 'register')(sibling('resolveVite'));
