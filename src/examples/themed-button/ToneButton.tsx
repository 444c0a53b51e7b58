import type { ReactElement } from 'react';
import type { ThemeProps } from '../../hocs/theme/withTheme';
import '../ui/ui.css';

export interface ToneButtonProps extends ThemeProps {
  /** The text of the button. */
  label: string;
  /**
   * Which of the theme's colours it takes.
   * @default 'accent'
   */
  tone?: 'accent' | 'danger' | 'success';
  /** Called when it is pressed. */
  onClick?: () => void;
}

/** A button in a colour of the theme that it is given. */
export function ToneButton({
  theme: { colors },
  label,
  tone = 'accent',
  onClick,
}: ToneButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="ui-button"
      data-primary
      style={{ background: colors[tone], color: colors.onAccent }}
      onClick={() => onClick?.()}
    >
      {label}
    </button>
  );
}
