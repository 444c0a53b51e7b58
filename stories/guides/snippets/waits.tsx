import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import { PendingButton } from '../../../src/waits/button/PendingButton';

interface Payment {
  amount: string;
}

/* oxlint-disable typescript/no-misused-promises -- It is how react-hook-form is used. */
// #region form
export function PaymentForm({ pay }: { pay: (payment: Payment) => Promise<void> }): ReactElement {
  const { register, handleSubmit, formState } = useForm<Payment>();
  return (
    <form onSubmit={handleSubmit(pay)}>
      <input aria-label="Amount" {...register('amount')} />
      <PendingButton pending={formState.isSubmitting}>Pay</PendingButton>
    </form>
  );
}
// #endregion
