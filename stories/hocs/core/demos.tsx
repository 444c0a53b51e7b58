import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Panel } from '../../../src/examples/ui/Panel';
import { branch } from '../../../src/hocs/core/branch';
import { createHoc, type Render } from '../../../src/hocs/core/createHoc';
import { pure } from '../../../src/hocs/core/pure';
import { renderComponent } from '../../../src/hocs/core/renderComponent';
import { renderIf } from '../../../src/hocs/core/renderIf';
import { renderNothing } from '../../../src/hocs/core/renderNothing';
import { withProps } from '../../../src/hocs/props/withProps';
import { Button } from '../../parts/Button';
import { demo } from '../demo';
import { Meter, type MeterProps } from '../parts/Meter';
import { Person, type PersonProps } from '../parts/Person';
import { Stat, type StatProps } from '../parts/Stat';

interface Shy {
  /** The prop that the test reads. */
  anonymous: boolean;
}

/** Switch `anonymous`: only then does `withProps` join the chain, and cut the name to its initials. */
export const BranchDemo = demo(() => {
  const Reviewer = branch(
    ({ anonymous }: Shy) => anonymous,
    withProps(({ name }: PersonProps) => ({ name: name.replace(/\B\w+/g, '.') })),
  )(Person);
  return Reviewer;
});

/** A figure of 0 says little, so an empty state takes its place. Raise `value`. */
export const RenderComponentDemo = demo(() => {
  function Empty({ caption }: StatProps): ReactElement {
    return <p className="ui-empty">{caption}: none so far.</p>;
  }

  const Count = branch(({ value }: StatProps) => value === 0, renderComponent(Empty))(Stat);
  return Count;
});

interface Counted {
  /** The prop that the test reads. */
  unread: number;
}

const Badge = ({ unread }: Counted): ReactElement => <span className="ui-badge">{unread} new</span>;

/** Set `unread` to 0, and the badge goes. */
export const RenderNothingDemo = demo(() => {
  const QuietBadge = branch(({ unread }: Counted) => unread === 0, renderNothing)(Badge);

  function Page({ unread }: Counted): ReactElement {
    return <Panel title="Inbox" aside={<QuietBadge unread={unread} />} />;
  }
  return Page;
});

interface Limit {
  /** The test passes above this. */
  limit: number;
}

type Used = Pick<MeterProps, 'percent'>;

function Warning({ percent }: Used): ReactElement {
  return <p className="ui-problem">Only {100 - percent}% is left.</p>;
}

/** The warning only shows while `percent` is over `limit`. */
export const RenderIfDemo = demo(({ limit }: Limit) => {
  const LateWarning = renderIf(({ percent }: Used) => percent > limit)(Warning);

  function Page({ percent }: Used): ReactElement {
    return (
      <Meter caption="Storage used" percent={percent}>
        <LateWarning percent={percent} />
      </Meter>
    );
  }
  return Page;
});

/** Writes the count straight to the page, since state would cause a render of its own. */
function RenderCount({ caption }: Pick<StatProps, 'caption'>): ReactElement {
  const count = useRef<HTMLOutputElement>(null);
  useEffect(() => {
    count.current?.replaceChildren(String(Number(count.current.value) + 1));
  });
  return (
    <Panel
      title={caption}
      aside={<output ref={count} className="ui-figure" aria-label={caption} />}
    />
  );
}

/** Both cards count their renders, and get the same props each time. */
export const PureDemo = demo(() => {
  const PureCount = pure(RenderCount);

  function Page(): ReactElement {
    const [clicks, setClicks] = useState(0);
    return (
      <>
        <RenderCount caption="Renders without pure" />
        <PureCount caption="Renders with pure" />
        <Button onClick={() => setClicks(clicks + 1)}>Render the page again</Button>
      </>
    );
  }
  return Page;
});

interface Limited {
  /** How many characters the HOC lets through. */
  length: number;
}

type Detailed = Pick<PersonProps, 'detail'>;

/**
 * This one cuts a long text short. Annotate `props` and `render`; all other types are inferred. See
 * the guide [Writing a HOC](?path=/docs/guides-writing-a-hoc--docs).
 */
export const CreateHocDemo = demo(({ length }: Limited) => {
  const withExcerpt = createHoc(
    'withExcerpt',
    ({ detail }: Detailed, render: Render<Detailed>) =>
      render({ detail: detail.length > length ? `${detail.slice(0, length)}…` : detail }),
    { consumes: ['detail'] },
  );

  const Comment = withExcerpt(Person);
  return Comment;
});
