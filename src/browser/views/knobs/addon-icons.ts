/** The built-in addons' icons, by key. They load with the menu of modes. */
export const addonIcons: Record<string, string> = {
  'mode.background':
    'M3.5 2.5h9a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1ZM3 8.5 8.5 3M3 13 13 3M7.5 13 13 7.5',
  'mode.alignment': 'M2.5 2v12M13.5 2v12M6 6h4v4H6Z',
  'mode.zoom': 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10Zm7 2-3.5-3.5M5 7h4M7 5v4',
  'mode.textScale': 'm1.5 13 3.5-9 3.5 9M2.7 10h4.6M10 13l2.2-5.5L14.5 13m-3.8-1.5h3.1',
  'mode.direction': 'M13.5 5h-11L5 2.5M2.5 11h11L11 13.5',
  'mode.grid': 'M2 6h12M2 10h12M6 2v12M10 2v12',
  'mode.outlines': 'M2.5 5V2.5H5m6 0h2.5V5m0 6v2.5H11m-6 0H2.5V11M6 8h4',
  'mode.animationSpeed': 'M3 12.5a6 6 0 1 1 10 0M8 9.5 10.5 6',
  'mode.vision':
    'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8ZM8 10a2 2 0 1 0 0-4 2 2 0 0 0 0 4Z',
  'mode.state': 'm3 2.5 4 11 1.7-4.8L13.5 7Z',
  'mode.accessibility': 'M8 3.7a.9.9 0 1 0 0-1.8.9.9 0 0 0 0 1.8ZM3 5.5l5 1 5-1M8 6.5v3M5.5 14 8 9.5l2.5 4.5',
};
