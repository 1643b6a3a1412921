import { escapeHtml } from '../../base/escape.js';

const styles = `
  :root { color-scheme: light dark; --line: light-dark(#e5e5e8, #2a2a2f); --muted: light-dark(#62626c, #a0a0aa);
    --bad: light-dark(#b42318, #fda29b); --good: light-dark(#0b6e4f, #7fd8b0); --accent: light-dark(#4f46e5, #a5a0ff);
    --surface: light-dark(#fff, #161618); background: var(--surface); color: light-dark(#1a1a1e, #ededf0); font: 14px/1.5 system-ui, sans-serif; accent-color: var(--accent) }
  @supports not (color: light-dark(red, red)) { :root { --surface: Canvas; --line: #8884; --muted: GrayText; --bad: #e5484d; --good: #2a9d6f; --accent: #746cf0 } }
  * { box-sizing: border-box }
  body { max-width: 1200px; margin: 0 auto; padding: 40px clamp(16px, 4vw, 40px) 96px; overflow-wrap: anywhere }
  h1 { margin: 0; font-size: 28px; letter-spacing: -0.02em }
  h2 { margin: 40px 0 8px; font-size: 18px }
  h3 { margin: 0 0 8px; font-size: 15px }
  section { margin: 16px 0; padding: 16px; border: 1px solid var(--line); border-radius: 8px }
  code, pre { font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap }
  table { width: 100%; border-collapse: collapse; font-size: 13px }
  th, td { padding: 6px 16px 6px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; overflow-wrap: break-word }
  th, figcaption, .muted { color: var(--muted); font-weight: 400 }
  summary { cursor: pointer }
  a { color: var(--accent) }
  .bad { color: var(--bad) }
  .good { color: var(--good) }
  .pictures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 260px), 1fr)); gap: 16px; margin-top: 16px }
  figure { max-width: 800px; margin: 0 }
  img, iframe { display: block; width: 100%; border: 1px solid var(--line); border-radius: 4px }`;

/** The frame of the static reports of `test` and `diff`. They ask for nothing but the files beside them. */
export function reportPage(title: string, body: string, extraStyles = ''): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="tagbook">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${styles}${extraStyles}</style>
</head>
<body><main>
<h1>${escapeHtml(title)}</h1>
${body}
</main></body>
</html>
`;
}
