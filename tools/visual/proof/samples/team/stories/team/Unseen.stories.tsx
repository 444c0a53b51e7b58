import { useEffect, useState, type ReactElement } from 'react';
import preview from '../../.storybook/preview';

const meta = preview.meta({ title: 'Team/Unseen' });

function Clock(props: object): ReactElement {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 50);
    return () => clearInterval(timer);
  }, []);
  return (
    <p>
      It is <time {...props}>{now % 1234}</time> now.
    </p>
  );
}

function Visits(): ReactElement {
  const [count] = useState(
    () => localStorage.length + sessionStorage.length + document.cookie.length,
  );
  useEffect(() => {
    localStorage.setItem('sample', '');
    return () => sessionStorage.setItem('sample', '');
  }, []);
  return <p>{count} things are stored.</p>;
}

export const Disabled = meta.story({
  parameters: { chromatic: { disableSnapshot: true } },
  render: () => <p>{Math.random()}</p>,
});

export const BySelector = meta.story({
  parameters: { chromatic: { ignoreSelectors: ['time'] } },
  render: () => <Clock />,
});

export const ByAttribute = meta.story({ render: () => <Clock data-chromatic="ignore" /> });

export const MeantBlank = meta.story({
  parameters: { review: { blank: true } },
  render: () => <></>,
});

// More than there are pages open at once, so that one follows another.
const visits = { render: () => <Visits /> };
export const Stores1 = meta.story(visits);
export const Stores2 = meta.story(visits);
export const Stores3 = meta.story(visits);
export const Stores4 = meta.story(visits);
export const Stores5 = meta.story(visits);
export const Stores6 = meta.story(visits);
export const Stores7 = meta.story(visits);
