import Tooltip from '@mui/material/Tooltip';
import {
  startTransition,
  useEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
} from 'react';
import { createPortal } from 'react-dom';
import { screen } from 'storybook/test';
import { createGlobalStyle, styled } from 'styled-components';
import { INK } from './ink';

export default { title: 'Team/Painted' };

const inked: CSSProperties = { padding: 12, background: INK, color: '#fff' };
const Ink = ({ style }: { style?: CSSProperties }): ReactElement => (
  <p style={{ ...inked, ...style }}>Sample ink</p>
);
const Page = ({
  css = '',
  children,
}: {
  css?: string;
  children?: React.ReactNode;
}): ReactElement => (
  <>
    <style>{css}</style>
    <p className="text">Sample page</p>
    {children}
  </>
);
const Far = (): ReactElement => <div style={{ height: 6000 }} />;
const square = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg"><rect width="99" height="99" fill="${INK}"/></svg>`)}`;
const onPhones = `@media (width < 500px) { .text { border: 4px solid ${INK} } }`;
const open = (dialog: HTMLDialogElement | null): void => dialog?.showModal();

/** `false` at first, and `true` after `ms`. */
function useLater(ms: number): boolean {
  const [isLater, setLater] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setLater, ms, true);
    return () => clearTimeout(timer);
  }, [ms]);
  return isLater;
}

export const Portal = {
  render: () => <Page>{createPortal(<Ink style={{ margin: 200 }} />, document.body)}</Page>,
};

export const ModalDialog = {
  render: () => (
    <Page>
      <dialog ref={open} aria-label="Sample">
        <Ink />
      </dialog>
    </Page>
  ),
};

export const FixedToast = {
  render: () => (
    <Page>
      <Ink style={{ position: 'fixed', right: 16, bottom: 16 }} />
    </Page>
  ),
};

export const OpenDropdown = {
  render() {
    // Declared here, it is mounted again at every change of theme.
    function Dropdown(): ReactElement {
      const [isOpen, setOpen] = useState(false);
      return (
        <>
          <button onClick={() => setOpen(true)}>Menu</button>
          {isOpen && <Ink style={{ position: 'absolute', top: 90 }} />}
        </>
      );
    }
    return (
      <Page>
        <Dropdown />
      </Page>
    );
  },
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
};

export const FadeIn = {
  render: () => (
    <Page css="@keyframes appear { from { opacity: 0 } }">
      <Ink style={{ animation: 'appear 300ms 100ms both' }} />
    </Page>
  ),
};

export const Drawer = {
  render: () => (
    <Page css=".drawer { position: fixed; right: 0; transition: translate 250ms; @starting-style { translate: 100% } }">
      <div className="drawer">
        <Ink />
      </div>
    </Page>
  ),
};

export const ViewportGlobal = {
  globals: { viewport: { value: 'mobile1' } },
  render: () => <Page css={onPhones} />,
};

export const PhoneMode = {
  parameters: { chromatic: { modes: { 'A phone': { viewport: 375 } } } },
  render: () => <Page css={onPhones} />,
};

export const RightToLeftMode = {
  parameters: { chromatic: { modes: { rtl: { dir: 'rtl', look: 'dark' } } } },
  render: () => (
    <Page
      css={`
        .text:dir(rtl) {
          border: 4px solid ${INK};
        }
      `}
    />
  ),
};

export const Delayed = {
  parameters: { chromatic: { delay: 2500 } },
  render: function Delayed() {
    return <Page>{useLater(2200) && <Ink />}</Page>;
  },
};

export const LazyImage = {
  render: () => (
    <Page>
      <Far />
      <img alt="" loading="lazy" width={40} height={40} src="/square.svg" />
    </Page>
  ),
};

/** Taller than the window. Taking its picture must not resize the window. */
export const Responsive = {
  render: function Counter() {
    const [count, setCount] = useState(0);
    useEffect(() => {
      const narrow = matchMedia('(width < 600px)');
      narrow.onchange = () => setCount((before) => before + 1);
      return () => void (narrow.onchange = null);
    }, []);
    return (
      <Page>
        <p>Resized {count} times</p>
        <Far />
        <Ink />
      </Page>
    );
  },
};

export const Fetches = {
  render: function Fetcher() {
    const [left, setLeft] = useState(8);
    useEffect(() => {
      if (left > 0) void fetch(`square.svg?${left}`).then(() => setLeft(left - 1));
    }, [left]);
    return left > 0 ? <p>Loading</p> : <Ink />;
  },
};

export const Shimmer = {
  render: () => (
    <Page
      css={`
        @keyframes sweep {
          to {
            translate: 100px;
          }
        }
        .text::after {
          content: '';
          display: block;
          width: 60px;
          height: 20px;
          background: linear-gradient(90deg, ${INK}, white);
          animation: sweep 1.5s ease-in-out infinite;
        }
      `}
    />
  ),
};

const Global = createGlobalStyle`.global { padding: 30px }`;
const Local = styled.p`
  padding: 12px;
  border-image-source: url(${location.origin}/square.svg);
  background: ${INK};
  color: #fff;
`;

// Which of the two paddings wins must not depend on an earlier story in the page.
export const GlobalStyle = {
  render: () => (
    <>
      <Global />
      <Local className="global">Sample ink</Local>
    </>
  ),
};

export const GlobalStyleAgain = GlobalStyle;

export const ShadowRoot = {
  render: function Host() {
    const host = useRef<HTMLDivElement>(null);
    useEffect(() => {
      const root = host.current?.attachShadow({ mode: 'closed' });
      if (root)
        root.innerHTML = `<style>@keyframes turn { to { rotate: 1turn } } div { width: 30px; height: 30px; background: ${INK}; animation: turn 1s linear infinite }</style><div></div>`;
    }, []);
    return <div ref={host} />;
  },
};

export const Hovered = {
  render: () => (
    <Page
      css={`
        .text:hover {
          border: 4px solid ${INK};
        }
      `}
    />
  ),
  play: ({ canvas, userEvent }) => userEvent.hover(canvas.getByText('Sample page')),
};

export const Pressed = {
  render: () => (
    <Page
      css={`
        .text:active {
          border: 4px solid ${INK};
        }
      `}
    />
  ),
  play: ({ canvas, userEvent }) =>
    userEvent.pointer({ keys: '[MouseLeft>]', target: canvas.getByText('Sample page') }),
};

export const KitTooltip = {
  render: () => (
    <Tooltip title={<Ink />} placement="right" describeChild>
      <button>Save</button>
    </Tooltip>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.hover(canvas.getByRole('button'));
    await screen.findByRole('tooltip');
  },
};

export const ScrolledToItsEnd = {
  render: () => (
    <section aria-label="Sample" tabIndex={0} style={{ height: 100, overflow: 'auto' }}>
      <Far />
      <Ink />
    </section>
  ),
  play: ({ canvas }) => canvas.getByText('Sample ink').scrollIntoView(),
};

export const Popover = {
  render: () => (
    <Page>
      <div popover="manual" ref={(popover) => popover?.showPopover()}>
        <Ink />
      </div>
    </Page>
  ),
};

export const Backdrop = {
  render: () => (
    <Page
      css={`
        dialog::backdrop {
          background: ${INK};
          inset: 50% 0 0;
        }
      `}
    >
      <dialog ref={open} aria-label="Sample" />
    </Page>
  ),
};

export const InAFrame = {
  render: () => <iframe title="Sample" srcDoc={`<img alt="" src="${square}">`} />,
};

export const Canvas = {
  render: () => (
    <canvas
      ref={(canvas) =>
        Object.assign(canvas?.getContext('2d') ?? { fillRect() {} }, { fillStyle: INK }).fillRect(
          0,
          0,
          40,
          40,
        )
      }
    />
  ),
};

export const RevealedOnScroll = {
  render: function Revealed() {
    const [isSeen, setSeen] = useState(false);
    const spot = useRef<HTMLDivElement>(null);
    useEffect(() => {
      const observer = new IntersectionObserver(
        ([entry]) => entry?.isIntersecting && setSeen(true),
      );
      if (spot.current) observer.observe(spot.current);
      return () => observer.disconnect();
    }, []);
    return (
      <Page>
        <Far />
        <div ref={spot} style={{ height: 80 }}>
          {isSeen && <Ink />}
        </div>
      </Page>
    );
  },
};

export const SkippedOffScreen = {
  render: () => (
    <Page>
      <Far />
      <div style={{ contentVisibility: 'auto', width: 200, height: 80 }}>
        <Ink />
      </div>
    </Page>
  ),
};

export const AnimatedByScript = {
  render: function Fading() {
    const [opacity, setOpacity] = useState(0);
    useEffect(() => {
      const frame = requestAnimationFrame(() => setOpacity(Math.min(1, opacity + 0.04)));
      return () => cancelAnimationFrame(frame);
    }, [opacity]);
    return <Ink style={{ opacity }} />;
  },
};

function SlowToRender(): null {
  for (const start = performance.now(); performance.now() < start + 4;);
  return null;
}

/** React spreads each step over several frames, in which the page does not change. */
export const RenderedInTheBackground = {
  render: function Widening() {
    const [step, setStep] = useState(0);
    useEffect(() => startTransition(() => setStep(Math.min(4, step + 1))), [step]);
    return (
      <>
        <Ink style={{ width: 100 + 10 * step }} />
        {Array.from({ length: 20 }, (_, key) => (
          <SlowToRender key={key} />
        ))}
      </>
    );
  },
};

export const AnimatedByTheBrowser = {
  render: () => (
    <div ref={(box) => void box?.animate({ opacity: [0, 1] }, 80)}>
      <Ink />
    </div>
  ),
};

export const MountedByItsPlay = {
  async play({ mount }) {
    await mount(<Ink />);
  },
};

export const InPrint = {
  parameters: { chromatic: { media: 'print' } },
  render: () => (
    <Page
      css={`
        @media print {
          .text {
            border: 4px solid ${INK};
          }
        }
      `}
    />
  ),
};

export const AShadowFarOff = {
  render: () => (
    <Page
      css={`
        .text {
          box-shadow: 500px 500px ${INK};
        }
      `}
    />
  ),
};

const Styled = styled.p({ border: `4px solid ${INK}` });

export const StyledAtRunTime = { render: () => <Styled>Sample page</Styled> };
