// Types for the files that Tagbook's bundler can import. Use: /// <reference types="tagbook/assets" />

declare module '*.css' {
  const sheet: CSSStyleSheet;
  export default sheet;
}

declare module '*.svg' {
  const url: string;
  export default url;
}

declare module '*.png' {
  const url: string;
  export default url;
}

declare module '*.jpg' {
  const url: string;
  export default url;
}

declare module '*?url' {
  const url: string;
  export default url;
}

declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*?inline' {
  const css: string;
  export default css;
}
