import type { ReactElement } from 'react';

export default function Lazy(): ReactElement {
  return <p style={{ color: '#008000', background: '#fff' }}>Sample text</p>;
}
