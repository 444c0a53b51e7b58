// npm run visual:prove: the review's own proof, and then what only this workspace can show. It needs Linux x64.
import '../../review/proof/prove.ts';
import './earlierRelease.ts';
import './ownComponents.ts';
