import { useEffect, useState, type FC, type ReactElement } from 'react';
import { defaultProps } from '../../../src/hocs/props/defaultProps';
import { mapProps } from '../../../src/hocs/props/mapProps';
import { renameProp } from '../../../src/hocs/props/renameProp';
import { withHook } from '../../../src/hocs/props/withHook';
import { withProps } from '../../../src/hocs/props/withProps';
import { withPropsOnChange } from '../../../src/hocs/props/withPropsOnChange';
import { demo } from '../demo';
import { Person, type PersonProps } from '../parts/Person';
import { Stat } from '../parts/Stat';

interface Order {
  /** How many are ordered. */
  quantity: number;
  /** The price of one, in euros. */
  price: number;
}

/** Annotate the parameter of a function: that is how the HOC learns what it needs. */
export const WithPropsDemo = demo(() => {
  const Total = withProps(({ quantity, price }: Order) => ({ value: `€${quantity * price}` }))(
    Stat,
  );
  return Total;
});

interface Row {
  /** A field as a server names it. */
  first_name: string;
  /** A field as a server names it. */
  last_name: string;
  /** A field as a server names it. */
  job_title: string;
}

/**
 * It fits a server's record to a component. It is a compile error if the result lacks a prop that
 * the component requires.
 */
export const MapPropsDemo = demo(() => {
  const Employee = mapProps((row: Row) => ({
    name: `${row.first_name} ${row.last_name}`,
    detail: row.job_title,
  }))(Person);
  return Employee;
});

export interface ContactProps extends Omit<PersonProps, 'detail'> {
  /** Reaches the component as `detail`. */
  email: string;
}

/** `Person` knows its second line as `detail`. The caller may now call it what it is. */
export const RenamePropDemo = demo(() => {
  const Contact: FC<ContactProps> = renameProp('email', 'detail')(Person);
  return Contact;
});

/** The first card is given no `detail`. */
export const DefaultPropsDemo = demo(({ detail }: Pick<PersonProps, 'detail'>) => {
  const Member = defaultProps({ detail })(Person);

  function Page(): ReactElement {
    return (
      <>
        <Member name="Dev Testcase" />
        <Member name="Ada Sample" detail="Admin" />
      </>
    );
  }
  return Page;
});

interface Limited {
  /** The prop that is watched. */
  limit: number;
}

interface Working {
  /** Called each time the slow work is done. */
  onWork: (limit: number) => void;
}

function countPrimes(limit: number): number {
  const primes: number[] = [];
  for (let number = 2; number <= limit; number++)
    if (primes.every((prime) => number % prime)) primes.push(number);
  return primes.length;
}

/** Watch the events: a new `limit` counts again, and a new `caption` does not. */
export const WithPropsOnChangeDemo = demo(({ onWork }: Working) => {
  const Primes = withPropsOnChange(['limit'], ({ limit }: Limited) => {
    onWork(limit);
    return { value: `${countPrimes(limit)} up to ${limit}` };
  })(Stat);
  return Primes;
});

function useLastKey(): string {
  const [key, setKey] = useState('None yet');
  useEffect(() => {
    const listener = ({ code }: KeyboardEvent): void => setKey(code);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
  return key;
}

/**
 * Click the card, then press any key. `Stat` calls no hook, and could as well be a class. See the
 * guide [Single-prop HOCs](?path=/docs/guides-single-prop-hocs--docs).
 */
export const WithHookDemo = demo(() => {
  const LastKey = withHook('value', useLastKey)(Stat);
  return LastKey;
});
