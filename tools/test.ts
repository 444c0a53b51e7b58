// npm test, and npm run test:slow
import { buildPackage } from './package/buildPackage.ts';
import { runParts, vitest } from './runParts.ts';
import { buildStorybook } from './storybook/buildStorybook.ts';
import { OLDER_REACTS } from './testing/olderReacts.ts';
import { runTool, UserError } from '../review/src/UserError.ts';

/** The parts of each command, as arguments for Node. */
const SUITES: Record<string, Record<string, string[]>> = {
  quick: {
    'Unit and type tests': vitest('react-newest', 'types', 'node'),
    'Stories: interaction tests, axe in both themes, visual review': [
      'review/src/cli.ts',
      '--all',
      '--axe',
      '--allow-missing-history',
    ],
  },
  slow: {
    ...Object.fromEntries(OLDER_REACTS.map((one) => [`React ${one}`, vitest(`react-${one}`)])),
    'The oldest Apollo Client': vitest('apollo-oldest'),
    'The stories in a development build': vitest('stories'),
    'Host pages, zoom, and the built Storybook from end to end': vitest('slow'),
  },
};

await runTool(async () => {
  const [name = '', ...more] = process.argv.slice(2);
  const parts = Object.entries(SUITES[name] ?? {});
  if (parts.length === 0 || more.length > 0)
    throw new UserError(
      'This runs every test, and takes no filter. For one component, use `npm run component -- <Name>`. For some tests, use `npm run test:some -- <part of a path>` or `npm run visual -- <part of a name>`.',
    );

  // Built here, or two tests that start together would each build their own.
  buildPackage();
  buildStorybook();

  return runParts(parts);
});
