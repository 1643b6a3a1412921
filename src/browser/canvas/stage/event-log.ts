import type { LoggedEvent } from '../../../model/messages.js';

type Printer = typeof import('./event-payload.js');
type Entry = Omit<LoggedEvent, 'time'>;

/** Reports events in order. The code that prints their values loads with the first. */
export class EventLog {
  private printer: Printer | undefined;
  private loading: Promise<Printer> | undefined;

  constructor(private readonly report: (event: LoggedEvent) => void) {}

  add(describe: (printer: Printer) => Entry): void {
    const time = Date.now();
    const write = (printer: Printer): void => {
      this.printer = printer;
      this.report({ time, ...describe(printer) });
    };
    if (this.printer) write(this.printer);
    else void (this.loading ??= import('./event-payload.js')).then(write);
  }
}
