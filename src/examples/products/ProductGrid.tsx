import type { FC, ReactElement } from 'react';
import type { PlaceholderSignals } from '../../waits/loading/Placeholder';
import '../ui/ui.css';
import './ProductGrid.css';

export interface Product {
  id: number;
  name: string;
  price: number;
  stock: number;
  picture: string;
}

export interface PictureProps extends Partial<PlaceholderSignals> {
  src: string;
}

export function Picture({ src, loaded, failed }: PictureProps): ReactElement {
  return (
    <img
      src={src}
      alt=""
      width={360}
      height={240}
      onLoad={loaded}
      onError={() => failed?.('The picture did not load.')}
    />
  );
}

export interface ProductCardProps extends Product {
  Image?: FC<{ src: string }>;
}

export function ProductCard({
  name,
  price,
  stock,
  picture,
  Image = Picture,
}: ProductCardProps): ReactElement {
  return (
    <li className="ui-panel">
      <Image key={picture} src={picture} />
      <div>
        <p className="ui-title">{name}</p>
        <div className="ui-line">
          <span className="ui-grow">
            {price.toLocaleString('en', { style: 'currency', currency: 'EUR' })}
          </span>
          <span className="ui-badge">{stock > 0 ? `${stock} left` : 'Sold out'}</span>
        </div>
      </div>
    </li>
  );
}

export interface ProductGridProps {
  /** The products to show. */
  products: readonly Product[];
  /** What draws one product. */
  Card?: (props: Product) => ReturnType<FC>;
}

/** Products as cards, in as many columns as fit. */
export function ProductGrid({ products, Card = ProductCard }: ProductGridProps): ReactElement {
  if (products.length === 0) return <p className="ui-empty">Nothing in stock.</p>;
  return (
    <ul className="product-grid">
      {products.map((product) => (
        <Card key={product.id} {...product} />
      ))}
    </ul>
  );
}
