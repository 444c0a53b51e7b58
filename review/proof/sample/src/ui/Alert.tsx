import type { ReactElement, ReactNode } from 'react';
import styles from './Alert.module.scss';

export function Alert({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={styles.alert}>
      <p className={styles.title}>Sample alert</p>
      {children}
    </div>
  );
}
