'use client';

import { branch } from '../../hocs/core/branch';
import { compose } from '../../hocs/core/compose';
import { renderComponent } from '../../hocs/core/renderComponent';
import { withWindowSize, type WindowSizeProps } from '../../hocs/viewport/withWindowSize';
import { CompactMenu, Menu } from './Menu';

interface Fitting extends WindowSizeProps {
  /** The width of the window, in px, below which the menu is compact. */
  breakpoint: number;
}

/** A desktop or a mobile menu, by the width of the window. */
export const ResponsiveMenu = compose(
  withWindowSize,
  branch(
    ({ windowSize, breakpoint }: Fitting) => windowSize.width < breakpoint,
    renderComponent(CompactMenu),
  ),
)(Menu);
