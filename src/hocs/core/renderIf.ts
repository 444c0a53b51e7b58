import { createHoc } from './createHoc';
import { checkArguments, expectFunction } from './expectUsage';
import type { Hoc } from './Hoc';
import type { None } from '../../waits/core/None';

/**
 * Renders the component only while `test` returns true. If `test` is a type guard, the component
 * gets the narrowed props and the caller may pass the wider ones.
 *
 * @param test Gets the props, and returns whether to render.
 * @needs What `test` reads.
 */
export function renderIf<Needs extends object, Narrowed extends Needs>(
  test: (props: Needs) => props is Narrowed,
): Hoc<Narrowed, Needs>;
export function renderIf<Needs extends object = None>(
  test: (props: Needs) => unknown,
): Hoc<None, Needs>;
export function renderIf(test: (props: object) => unknown, ...extra: []): unknown {
  expectFunction('renderIf', 'its test', test);
  checkArguments({ name: 'renderIf' }, [test, ...extra], 1);
  return createHoc('renderIf', (props, render) => (test(props) ? render() : null));
}
