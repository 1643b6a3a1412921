/** `npm test -- --all` sets this. CI leaves out a few slow tests, to stay within its time. */
export const runsAll = !!process.env.TAGBOOK_ALL_TESTS;

/** The options of such a test. */
export const slow = { skip: !runsAll && 'runs with `npm test -- --all`' };
