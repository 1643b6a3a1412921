import type Axe from 'axe-core';
import axeUrl from 'axe-core/axe.min.js?url';

export interface Violation {
  rule: string;
  help: string;
  impact: string;
  summary: string;
  html: string;
  element?: Element;
}

let loading: Promise<unknown> | undefined;
/** axe refuses to start while it is running. */
let queue: Promise<unknown> = Promise.resolve();

/** Rules about a whole page, which a story is not. */
const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one', 'bypass'];

export async function findViolations(root: Element, options: Axe.RunOptions = {}): Promise<Violation[]> {
  loading ??= new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src: axeUrl, onload, onerror })),
  );
  await loading;
  const axe = Reflect.get(window, 'axe') as typeof Axe;
  const rules = Object.fromEntries(pageRules.map((id) => [id, { enabled: false }]));
  const running = queue.then(() =>
    axe.run(root, {
      ...options,
      rules: { ...rules, ...options.rules },
      elementRef: true,
      iframes: false,
      preload: false,
      resultTypes: ['violations'],
    }),
  );
  queue = running.catch(() => undefined);
  return (await running).violations.flatMap(({ id, help, impact, nodes }) =>
    nodes.map(({ failureSummary, html, element }) => ({
      rule: id,
      help,
      impact: impact ?? 'minor',
      summary: failureSummary ?? '',
      html,
      element,
    })),
  );
}
