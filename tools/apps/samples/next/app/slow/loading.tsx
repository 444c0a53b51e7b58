import type { ReactElement } from 'react';
import { WheelSpinner } from '../../components/meanwhile/spinners/WheelSpinner';

export default function Loading(): ReactElement {
  return <WheelSpinner size={60} label="From loading.tsx" />;
}
