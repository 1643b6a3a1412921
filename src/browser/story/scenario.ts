export interface Tester<Element> {
  /** The story's element. */
  readonly element: Element;
}

export interface ScenarioRun<Element, Args> {
  tester: Tester<Element>;
  args: Args;
}
