import { compose, RingSpinner, withError, withLoading } from 'meanwhile-ui';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

console.log(renderToString(createElement(compose(withLoading, withError)(RingSpinner))));
