// npm run registry: writes the registry.json at the root again, and the forwarding files that it lists.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.ts';
import { forwarderAt, FORWARDERS_DIR } from './forwarders.js';
import { MOVED_EXPORTS } from './moves.js';
import { rootRegistry } from './registryFiles.ts';

rmSync(join(root, FORWARDERS_DIR), { recursive: true, force: true });
for (const oldPath of Object.keys(MOVED_EXPORTS)) {
  const path = join(root, FORWARDERS_DIR, oldPath);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, forwarderAt(oldPath));
}
writeFileSync(join(root, 'registry.json'), rootRegistry());
