// Makes the stylesheet of a page's own file from styles that were written for shadow roots.
import { build, transform } from 'esbuild';
import postcss from 'postcss';

function scoped(selector, { within, except }) {
  const [, host, condition = '', rest = selector] = /^(:host)(?:\(([^()]*)\))?(.*)$/s.exec(selector) ?? [];
  if (host) return `${within}${condition}${rest}`;
  // `:where` adds no specificity, so the rules keep their order among themselves.
  return `:where(${within}) ${selector}${except ? `:not(:where(${except}))` : ''}`;
}

export async function pageStylesheet() {
  const { outputFiles } = await build({
    entryPoints: ['src/browser/shell/page.styles.ts'],
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  const { pageStyles } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
  const parts = pageStyles.map((part) => {
    const root = postcss.parse(part.styles.map(({ cssText }) => cssText).join(''));
    root.walkRules((rule) => {
      if (rule.parent.name !== 'keyframes') rule.selectors = rule.selectors.map((each) => scoped(each, part));
    });
    return root.toString();
  });
  return (await transform(parts.join(''), { loader: 'css', minify: true })).code;
}
