import type { ReactElement } from 'react';
import type { CountryProps } from './Country';
import { CountryChooser } from './CountryChooser';
import '../ui/ui.css';

export interface Market extends CountryProps {
  currency: string;
  /** How much of the currency one euro buys. */
  rate: number;
}

export interface ShopBarProps {
  /** The countries that the shop sells to. */
  markets: readonly Market[];
  /** The code of the visitor's country. */
  country: string;
  /** The price of the basket, in euros. */
  price: number;
  /** Called with the code of a newly chosen country. */
  onChoose: (code: string) => void;
  /** Whether to say that the last choice was not saved. */
  unsaved?: boolean;
}

/** A shop's navigation bar, whose price is in the currency of the chosen country. */
export function ShopBar({
  markets,
  country,
  price,
  onChoose,
  unsaved,
}: ShopBarProps): ReactElement {
  const { currency = 'EUR', rate = 1 } = markets.find(({ code }) => code === country) ?? {};
  return (
    <nav className="ui-panel" aria-label="Shop">
      <div className="ui-line">
        <span className="ui-title ui-grow">Sample Shop</span>
        <span className="ui-muted">Basket</span>
        <output className="ui-title">
          {(price * rate).toLocaleString('en', { style: 'currency', currency })}
        </output>
        <CountryChooser countries={markets} value={country} onChange={onChoose} />
      </div>
      {unsaved && (
        <p className="ui-problem" role="alert">
          Your country was not saved. It applies to this visit only.
        </p>
      )}
    </nav>
  );
}
