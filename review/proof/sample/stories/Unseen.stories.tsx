import isChromatic from 'chromatic/isChromatic';
import { useEffect, useState, type ReactElement } from 'react';

export default { title: 'Team/Unseen' };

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

export const Disabled = {
  parameters: { chromatic: { disableSnapshot: true } },
  render: () => <p>{Math.random()}</p>,
};

export const BySelector = {
  parameters: { chromatic: { ignoreSelectors: ['time'] } },
  render: () => <Clock />,
};

export const ByAttribute = { render: () => <Clock data-chromatic="ignore" /> };

export const MeantBlank = {
  parameters: { review: { blank: true } },
  render: () => <></>,
};

// More than there are pages open at once, so that one follows another.
const visits = { render: () => <Visits /> };
export const Stores1 = { ...visits };
export const Stores2 = { ...visits };
export const Stores3 = { ...visits };
export const Stores4 = { ...visits };
export const Stores5 = { ...visits };
export const Stores6 = { ...visits };
export const Stores7 = { ...visits };

export const FrozenForChromatic = {
  render: () => <p>{isChromatic() ? 'Still' : Math.random()}</p>,
};

export const MissingImage = { render: () => <img src="/missing.png" alt="Sample" /> };

export const Scrollbar = {
  render: () => (
    <>
      <style>{'.list::-webkit-scrollbar { width: 6px }'}</style>
      <p className="list" style={{ overflowY: 'scroll' }}>
        Sample
      </p>
    </>
  ),
};

export const SandboxedFrame = {
  render: () => (
    <>
      <p style={{ height: 3000 }}>Sample</p>
      <iframe title="Sample" sandbox="" loading="lazy" srcDoc="Sample" />
    </>
  ),
};

export const TallPopup = {
  render: () => (
    <p className="popup" style={{ position: 'fixed', top: 0, height: 1300, margin: 0 }}>
      Sample
    </p>
  ),
};
