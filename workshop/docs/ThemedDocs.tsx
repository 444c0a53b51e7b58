import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import {
  createContext,
  useContext,
  useEffect,
  useState,
  type PropsWithChildren,
  type ReactElement,
} from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themes } from '../../src/hocs/theme/themes';
import { modeIn, type Mode } from '../brand/Brand.ts';
import { storybookThemes } from '../storybookThemes';

interface Update {
  userGlobals: { theme?: string };
}

/** Storybook draws code in its own dark theme, whose warm greys clash with ours. */
const DARK_CODE = `
  .sbdocs :is(pre.prismjs, .docblock-source, .docblock-source button) { background: ${themes.dark.colors.surfaceMuted} }
  .sbdocs pre.prismjs .token.comment { color: ${themes.dark.colors.textMuted} }`;

const ModeContext = createContext<Mode>('light');

/** The theme of the docs page that this is on. */
export function useDocsMode(): Mode {
  return useContext(ModeContext);
}

/** A story in a frame of its own hears nothing from the toolbar, so its address has to say the theme. */
function themeFrames(mode: Mode): void {
  for (const frame of document.querySelectorAll<HTMLIFrameElement>('iframe[id^="iframe--"]')) {
    const url = new URL(frame.src);
    if (!!url.searchParams.get('globals')?.includes('theme:dark') === (mode === 'dark')) continue;
    url.searchParams.set('globals', `theme:${mode}`);
    frame.src = url.href;
  }
}

/** What every docs page and guide sits in. It follows the toolbar's theme. */
export function ThemedDocs({
  context,
  children,
}: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { channel } = context;
  const [mode, setMode] = useState(() =>
    modeIn(channel.last(GLOBALS_UPDATED)?.[0]?.userGlobals ?? {}),
  );
  useEffect(() => {
    const listen = ({ userGlobals }: Update): void => setMode(modeIn(userGlobals));
    channel.on(GLOBALS_UPDATED, listen);
    return () => channel.off(GLOBALS_UPDATED, listen);
  }, [channel]);
  useEffect(() => {
    themeFrames(mode);
    const observer = new MutationObserver(() => themeFrames(mode));
    observer.observe(document.body, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [mode]);

  return (
    <div style={{ colorScheme: mode }}>
      {mode === 'dark' && <style>{DARK_CODE}</style>}
      <DocsContainer context={context} theme={storybookThemes[mode]}>
        <ModeContext value={mode}>{children}</ModeContext>
      </DocsContainer>
    </div>
  );
}
