// The result of every export, exported without an annotation.
import * as ui from 'meanwhile-ui';
import { memo, type ComponentType, type ReactNode } from 'react';

type Props = { title: string; tags: string[] };
const Card = (_: Props) => null;
const List = <Item,>(_: { items: Item[]; title: string }) => null;
const Button = (_: { onClick?: () => void; children: ReactNode }) => null;
const isNew = (props: { age: number }) => props.age < 1;
const load = async () => [''];
declare const source: ui.Subscribable<string[]>;

export const hocs = {
  branch: ui.branch(isNew, ui.renderNothing, ui.withLoading),
  compose: ui.compose(ui.withLoading, ui.withError, memo),
  createHoc: ui.createHoc('withTitle', (_: { id: number }, render: ui.Render<{ title: string }>) =>
    render({ title: '' }),
  ),
  defaultProps: ui.defaultProps({ title: '' }),
  lifecycle: ui.lifecycle({ state: { title: '' }, componentDidMount() {} }),
  mapProps: ui.mapProps(() => ({ title: '', tags: [''] })),
  pipe: ui.pipe(ui.withError, ui.withLoading, ui.withData('tags', { load, passStates: true })),
  pure: ui.pure,
  renameProp: ui.renameProp('heading', 'title'),
  renderComponent: ui.renderComponent(Card),
  renderIf: ui.renderIf(isNew),
  renderNothing: ui.renderNothing,
  withAnalytics: ui.withAnalytics({ category: '' }),
  withAsync: ui.withAsync('tags', () => ({ data: [''] })),
  withAuth: ui.withAuth('admin'),
  withData: ui.withData('tags', { load }),
  withDelay: ui.withDelay({ delay: 1 }),
  withError: ui.withError({ fallback: null }),
  withErrorBoundary: ui.withErrorBoundary({ fallback: null }),
  withHandlers: ui.withHandlers({ save: () => () => {} }),
  withHook: ui.withHook('title', () => ''),
  withLoading: ui.withLoading({ fallback: Card }),
  withLogger: ui.withLogger(),
  withPermission: ui.withPermission('read'),
  withPlaceholder: ui.withPlaceholder({ fallback: null }),
  withPromise: ui.withPromise('tags'),
  withProps: ui.withProps({ title: '' }),
  withPropsOnChange: ui.withPropsOnChange(['id'], (_: { id: number }) => ({ title: '' })),
  withSkeleton: ui.withSkeleton({ sample: { title: 'Sample' } }),
  withState: ui.withState('tags', 'setTags', []),
  withStateHandlers: ui.withStateHandlers(
    { title: '' },
    { name: () => (title: string) => ({ title }) },
  ),
  withSubscription: ui.withSubscription('tags', { subscribe: () => source }),
  withSuspense: ui.withSuspense({ delay: 1 }),
  withTheme: ui.withTheme(),
  withTracking: ui.withTracking('card'),
  withVisibilityTracking: ui.withVisibilityTracking({ threshold: 1 }),
  withWindowSize: ui.withWindowSize(),
};
export const pending = ui.withPending({ delay: 1 });

export const wrapped = [
  hocs.branch(Card),
  hocs.compose(Card),
  hocs.createHoc(Card),
  hocs.defaultProps(Card),
  hocs.lifecycle(Card),
  hocs.mapProps(Card),
  hocs.pipe(Card),
  hocs.pure(Card),
  hocs.renameProp(Card),
  hocs.renderComponent(Card),
  hocs.renderIf(Card),
  hocs.renderNothing(Card),
  hocs.withAnalytics(Card),
  hocs.withAsync(Card),
  hocs.withAuth(Card),
  hocs.withData(Card),
  hocs.withDelay(Card),
  hocs.withError(Card),
  hocs.withErrorBoundary(Card),
  hocs.withHandlers(Card),
  hocs.withHook(Card),
  hocs.withLoading(Card),
  hocs.withLogger(Card),
  hocs.withPermission(Card),
  hocs.withPlaceholder(Card),
  hocs.withPromise(Card),
  hocs.withProps(Card),
  hocs.withPropsOnChange(Card),
  hocs.withSkeleton(Card),
  hocs.withState(Card),
  hocs.withStateHandlers(Card),
  hocs.withSubscription(Card),
  hocs.withSuspense(Card),
  hocs.withTheme(Card),
  hocs.withTracking(Card),
  hocs.withVisibilityTracking(Card),
  hocs.withWindowSize(Card),
] as const;

export const open = <P extends Props>(Inner: ComponentType<P>) =>
  [
    hocs.compose(Inner),
    hocs.withLoading(Inner),
    hocs.withData(Inner),
    hocs.withAuth(Inner),
    hocs.renameProp(Inner),
    hocs.defaultProps(Inner),
  ] as const;

export const others = [
  pending(Button),
  ui.Promised(Card),
  ui.Promised('card', Card),
  ui.withLoading(ui.withError(Card)),
  hocs.withProps(List),
  hocs.withProps('div'),
  ui.getDisplayName(Card),
  ui.fetchJson('/'),
  ui.retryableLazy(async () => ({ default: Card })),
  ui.ringSpinnerSvg(),
  ui.wheelSpinnerSvg(),
] as const;

export const useEveryHook = () =>
  [
    ui.useAnalytics('seen'),
    ui.useAsync([ui.useData({ load }), { data: 1 }]),
    ui.useAuth(),
    ui.useData({ load }),
    ui.useDelay(),
    ui.useDelayedLoading(true),
    ui.useIsSample(),
    ui.useLogger('Card', {}),
    ui.usePending(),
    ui.usePromise(load()),
    ui.useSubscription({ subscribe: () => source }),
    ui.useTheme(),
    ui.useTrack(),
    ui.useTracking('card'),
    ui.useWaitReason(),
    ui.useWindowSize(),
  ] as const;

/** Components, and each function as it is. */
export const everything = { ...ui };
