'use client';

import { compose } from '../../hocs/core/compose';
import { fetchJson } from '../../waits/data/fetchJson';
import { withData } from '../../hocs/data/withData';
import { withProps } from '../../hocs/props/withProps';
import { withPlaceholder } from '../../hocs/states/withPlaceholder';
import { withVisibilityTracking } from '../../hocs/telemetry/withVisibilityTracking';
import { Skeleton } from '../../spinners/Skeleton';
import type { ApiProps } from '../ui/ApiProps';
import { Picture, ProductCard, ProductGrid, type Product } from './ProductGrid';

const CoveredPicture = withPlaceholder({
  fallback: <Skeleton shape="block" height="100%" radius={8} />,
})(Picture);

const Card = compose(
  withVisibilityTracking({ eventName: 'product_seen' }),
  withProps({ Image: CoveredPicture }),
)(ProductCard);

const BLANK =
  "data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='360' height='240'/>";

const products = withData('products', {
  key: ({ api }: ApiProps) => `${api}/products`,
  load: (url, { signal }) => fetchJson<Product[]>(url, { signal }),
  sample: Array.from({ length: 9 }, (_, id) => ({
    id,
    name: 'Some product',
    price: 10,
    stock: 5,
    picture: BLANK,
  })),
});

const inStock = withProps((props: { products: Product[] }) => ({
  products: props.products.filter(({ stock }) => stock > 0),
}));

/** The products that are in stock. Each is reported as it scrolls into view, so it needs an `AnalyticsProvider`. */
export const LiveProductGrid = compose(products, inStock, withProps({ Card }))(ProductGrid);
