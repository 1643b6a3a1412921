const outlines: Record<string, string> = {
  star: 'm12 3 2.8 5.9 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.8l6.2-.9z',
  heart: 'M12 20 4.6 12.6a4.9 4.9 0 0 1 7.4-6.4 4.9 4.9 0 0 1 7.4 6.4z',
  home: 'M4 11 12 4l8 7v9h-5.5v-6h-5v6H4z',
  settings: 'M4 7h16M4 17h16M9 4v6m6 4v6',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 0 0-13 0m11.2 4.7L20 20',
  check: 'm5 12.5 4.5 4.5L19 7.5',
};

/** SVG by name, for a library that has no icons of its own and expects its users to register some. */
export const sampleIcons: Map<string, string> = new Map(
  Object.entries(outlines).map(([name, path]) => [
    name,
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="${path}" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/></svg>`,
  ]),
);
