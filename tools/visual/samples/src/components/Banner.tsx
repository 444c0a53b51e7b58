import type { ReactElement } from 'react';
import styles from './Banner.module.css';

export interface BannerProps {
  /** What it says. */
  text: string;
}

/** A line across the page. */
export function Banner({ text }: BannerProps): ReactElement {
  return <p className={styles.banner}>{text}</p>;
}
