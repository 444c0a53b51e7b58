// Installs the packed review into small stock Storybooks, makes each kind of change there, and checks what
// the real commands say. It needs the pinned browser, so Linux x64, and the npm registry.
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { proveEdits } from './edits.ts';
import { proveReach } from './reach.ts';
import { proveSetups } from './setups.ts';
import { Team } from './Team.ts';
import { proveFirstApproval, proveStories } from './teamStories.ts';

const NO_DOCGEN =
  'typescript: { reactDocgen: false }, features: { docgenServer: false, componentsManifest: false }';

await test('Storybook 11, with Vite 8 and npm, in a subfolder whose name looks like a glob', async (steps) => {
  using team = new Team({
    storybook: '11.0.5',
    packageManager: 'npm',
    folder: 'apps/[x] ui',
    packages: {
      '@emotion/react': '^11.14.0',
      '@emotion/styled': '^11.14.1',
      '@expo-google-fonts/noto-sans-thai': '^0.4.2',
      '@mui/material': '^9.6.0',
      chromatic: '^18.16.0',
      'styled-components': '^6.7.0',
    },
  });
  await steps.test('the first approval', (first) => proveFirstApproval(first, team));
  team.commit();
  async function run(prove: typeof proveReach): Promise<void> {
    const approved = team.git('rev-parse', 'HEAD');
    await steps.test(prove.name, (each) => {
      each.afterEach(() => {
        team.resetTo(approved);
        // Every step blocks, so the reporter needs a turn to print it.
        return setTimeout();
      });
      return prove(each, team);
    });
  }

  await run(proveReach);
  // Storybook's tables of props take a quarter of each build, and have no part in the rest.
  team.edit('.storybook/main.ts', 'addons:', `${NO_DOCGEN}, addons:`);
  team.commit();
  for (const prove of [proveStories, proveEdits, proveSetups]) await run(prove);
});
