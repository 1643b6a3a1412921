export interface Start {
  program: string;
  /** Every request that is not to loopback goes to this port, and is refused there. */
  proxyPort: number;
  isDark: boolean;
}

/** The little that the tour needs of a browser. Clicks and keys are real. */
export interface Driver {
  version: string;
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  resize(width: number, height: number): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  type(text: string): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}
