// As much of React as a component needs to be rendered once. State keeps its first value, and effects never run.
import type { Place } from '../../../base/diagnostics.js';

export type Props = Record<string, unknown>;

export class JsxElement {
  constructor(
    readonly type: unknown,
    readonly props: Props,
    readonly place?: Place,
  ) {}
}

/** As a component, it provides its `value` to its children. */
export class Context {
  readonly Provider = this;
  readonly Consumer = ({ children }: Props): unknown => (children as (value: unknown) => unknown)(this.value);

  constructor(public value: unknown) {}
}

export class ClassComponent {
  constructor(readonly props: Props) {}

  setState(): void {}

  render(): unknown {
    return null;
  }
}

interface Source {
  fileName: string;
  lineNumber: number;
  columnNumber: number;
}

function Fragment({ children }: Props): unknown {
  return children;
}

function jsx(type: unknown, props: Props, _key?: unknown, _isStatic?: boolean, source?: Source): JsxElement {
  const place = source && { file: source.fileName, line: source.lineNumber, column: source.columnNumber };
  return new JsxElement(type, props, place);
}

function withChildren(props: Props | null, children: unknown[]): Props {
  if (!children.length) return { ...props };
  return { ...props, children: children.length === 1 ? children[0] : children };
}

function toArray(children: unknown): unknown[] {
  return [children]
    .flat(Infinity)
    .filter((child) => child !== null && child !== undefined && typeof child !== 'boolean');
}

function nothing(): void {}

const api = {
  jsx,
  jsxs: jsx,
  jsxDEV: jsx,
  Fragment,
  StrictMode: Fragment,
  Suspense: Fragment,
  Component: ClassComponent,
  PureComponent: ClassComponent,
  createElement: (type: unknown, props: Props | null, ...children: unknown[]) =>
    new JsxElement(type, withChildren(props, children)),
  cloneElement: ({ type, props, place }: JsxElement, more: Props | null, ...children: unknown[]) =>
    new JsxElement(type, withChildren({ ...props, ...more }, children), place),
  isValidElement: (value: unknown) => value instanceof JsxElement,
  Children: {
    toArray,
    count: (children: unknown) => toArray(children).length,
    only: (children: unknown) => children,
    map: (children: unknown, each: () => unknown) => toArray(children).map(each),
    forEach: (children: unknown, each: () => void) => toArray(children).forEach(each),
  },
  memo: (component: unknown) => component,
  forwardRef: (render: (props: Props, ref: null) => unknown) => (props: Props) => render(props, null),
  createContext: (value: unknown) => new Context(value),
  createRef: () => ({ current: null }),
  useContext: (context: Context) => context.value,
  useState: (initial: unknown) => [
    typeof initial === 'function' ? (initial as () => unknown)() : initial,
    nothing,
  ],
  useReducer: (_: unknown, initial: unknown, init?: (value: unknown) => unknown) => [
    init ? init(initial) : initial,
    nothing,
  ],
  useMemo: (make: () => unknown) => make(),
  useCallback: (callback: unknown) => callback,
  useRef: (current: unknown) => ({ current }),
  useEffect: nothing,
  useLayoutEffect: nothing,
  useImperativeHandle: nothing,
};

/** The exports of `react` and of its JSX runtimes, for one page. */
export function reactModule(): Props {
  let lastId = 0;
  const exports = { ...api, useId: () => `react-${++lastId}` };
  return { ...exports, default: exports };
}
