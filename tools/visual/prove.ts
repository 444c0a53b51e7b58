// npm run visual:prove: makes each kind of change in a copy of the checkout, and checks that the
// real commands give the right result. It needs the pinned browser, so Linux x64.
import './proof/ourStories.ts';
import './proof/teamStories.ts';
import './proof/ownComponents.ts';
