export const fn = (): unknown => () => undefined;
