/** Classes and attributes that turn a theme on. They go on `<html>`, unless the stylesheet asks for `<body>`. */
export interface ThemeSwitch {
  classes: string[];
  attributes: Record<string, string>;
  isOnBody?: boolean;
}

/** An element that gives a theme or icons to all that is inside it. */
export interface Wrapper {
  tag: string;
  attributes: Record<string, string>;
}
