export interface TokenValue {
  /** As its file has it. */
  written: string;
  /** As CSS, with references to other tokens followed. */
  css: string;
}

export interface DesignToken {
  name: string;
  description?: string;
  /** Its `$type`, in a Design Tokens file. */
  type?: string;
  /** By theme. */
  values: Map<string, TokenValue>;
}

/** The theme of the values that hold where no other is chosen. */
export const baseTheme = 'default';

/** Tokens may refer to each other in a circle. */
export const maxReferenceDepth = 8;
