'use client';

import { withTheme } from '../../hocs/theme/withTheme';
import { ToneButton } from './ToneButton';

/** `ToneButton` in the nearest theme. */
export const ThemedButton = withTheme(ToneButton);
