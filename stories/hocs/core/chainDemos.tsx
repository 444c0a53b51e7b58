import { compose } from '../../../src/hocs/core/compose';
import { pipe } from '../../../src/hocs/core/pipe';
import { mapProps } from '../../../src/hocs/props/mapProps';
import { withProps } from '../../../src/hocs/props/withProps';
import { demo } from '../demo';
import { Stat } from '../parts/Stat';

interface Terms {
  /** What the first step takes off, in per cent. */
  discount: number;
  /** What the second step adds, in euros. */
  shipping: number;
}

interface Priced {
  /** The price that enters the chain, in euros. */
  price: number;
}

/**
 * Follow `price` down the Chain view: it is discounted, then shipping is added, then it is written
 * out. Injected props leave the outer type and needed ones join it, however long the chain. HOCs
 * from other libraries, such as `connect` from react-redux, fit in too. See the guide
 * [Composing](?path=/docs/guides-composing--docs).
 */
export const ComposeDemo = demo(({ discount, shipping }: Terms) => {
  const Total = compose(
    withProps(({ price }: Priced) => ({ price: (price * (100 - discount)) / 100 })),
    withProps(({ price }: Priced) => ({ price: price + shipping })),
    mapProps(({ price }: Priced) => ({ caption: 'To pay', value: `€${price.toFixed(2)}` })),
  )(Stat);
  return Total;
});

/** The same chain as on the page of `compose`, written from the component outwards. */
export const PipeDemo = demo(({ discount, shipping }: Terms) => {
  const Total = pipe(
    mapProps(({ price }: Priced) => ({ caption: 'To pay', value: `€${price.toFixed(2)}` })),
    withProps(({ price }: Priced) => ({ price: price + shipping })),
    withProps(({ price }: Priced) => ({ price: (price * (100 - discount)) / 100 })),
  )(Stat);
  return Total;
});
