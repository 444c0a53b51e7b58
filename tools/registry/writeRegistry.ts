// npm run registry: writes the registry.json at the root again.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.ts';
import { rootRegistry } from './registryFiles.ts';

writeFileSync(join(root, 'registry.json'), rootRegistry());
