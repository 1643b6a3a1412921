// Every way to ask for today's date. The `Date` and `Intl` of fake-timers would not do: a subclass of its `Date` loses
// its `constructor`, and its formatters fail `instanceof`.

function fakeDate(now: () => number): void {
  const RealDate = Date;
  globalThis.Date = new Proxy(RealDate, {
    apply: () => new RealDate(now()).toString(),
    construct: (target, values, newTarget) =>
      Reflect.construct(target, values.length ? values : [now()], newTarget) as Date,
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  });
}

/** Given no date, a formatter prints the present. */
function fakeFormatters(now: () => number): void {
  const { prototype } = Intl.DateTimeFormat;
  const { formatToParts } = prototype;
  const realFormatOf = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  Object.defineProperty(prototype, 'format', {
    get(this: Intl.DateTimeFormat) {
      const format = realFormatOf?.call(this) as Intl.DateTimeFormat['format'];
      return (date: Date | number = now()) => format(date);
    },
  });
  prototype.formatToParts = function (date = now()) {
    return formatToParts.call(this, date);
  };
}

/** `temporal` is that of the fake clock, in a browser that has `Temporal`. */
export function fakeDates(now: () => number, temporal: object | undefined): void {
  fakeDate(now);
  fakeFormatters(now);
  // The fake's own methods call the real `Now`, so that object stays as it is.
  if (temporal) Object.assign(globalThis, { Temporal: temporal });
}
