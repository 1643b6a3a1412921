// Runs before any script of a page, so that a story meets the same date, chance and storage on both sides.
{
  // The clock starts at one moment and keeps running: debouncing and animation need it to.
  const RealDate = Date;
  const offset = RealDate.UTC(2025, 5, 11, 12) - RealDate.now();
  const now = () => RealDate.now() + offset;
  window.Date = new Proxy(RealDate, {
    construct: (target, args, subclass) => Reflect.construct(target, args.length ? args : [now()], subclass),
    apply: () => new RealDate(now()).toString(),
    get: (target, key) => (key === 'now' ? now : target[key]),
  });

  // A seed is not enough, because each tool draws a different count of numbers before the story does.
  // Within this narrow band, sizes and choices come out the same, and ids made of the digits still differ.
  const modulus = 2 ** 31 - 1;
  let state = 1;
  Math.random = () => {
    state = (state * 48271) % modulus;
    return 0.4321 + state / modulus / 100_000;
  };

  // One tab opens many stories in turn.
  if (window === window.top && location.protocol === 'http:') {
    localStorage.clear();
    sessionStorage.clear();
  }
}
