import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { elementsIn, textIn } from './html-tree.js';
import { placeholderImage } from './safe-attribute.js';
import { sanitise } from './sanitise.js';

test('what examples need is kept', () => {
  const html =
    '<style>x-a { color: red }</style><form id="f"><label for="a" slot="s" style="gap: 1px">A &amp; B</label>' +
    '<x-a id="a" open="" on-label="On" placeholder="https://example.test" icon="set/name"></x-a></form>' +
    '<svg viewBox="0 0 1 1"><path d="M0 0" fill="url(#g)"></path><use href="#p"></use></svg>';
  assert.equal(sanitise(html), html);
});

test('pictures become a placeholder, links stay on the page, and other files go', () => {
  const cases = {
    '<img src="https://example.test/a" srcset="b.png 2x">': `<img src="${placeholderImage}">`,
    '<x-a image="./me.jpg" src="me"></x-a>': `<x-a image="${placeholderImage}" src="${placeholderImage}"></x-a>`,
    '<x-a href="https://example.test" onclick="go()"></x-a>': '<x-a href="#"></x-a>',
    '<video src="//example.test/a.mp4"></video>': '<video></video>',
    '<x-a label="report.pdf" text="<img onerror=go()>"></x-a>': '<x-a label="report.pdf"></x-a>',
    '<p style="background: url(a.png)"></p>': `<p style="background: url(&quot;${placeholderImage}&quot;)"></p>`,
  };
  for (const [html, expected] of Object.entries(cases)) assert.equal(sanitise(html), expected);
});

const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split('|'));
const tag = oneOf(
  'x-a|a|img|form|button|video|input|table|td|select|option|textarea|template|style|svg|image|use|set|animate|' +
    'foreignObject|title|math|mtext|mglyph|noscript|xmp|script|SCRIPT|iframe|object|embed|meta|base|link',
);
const name = oneOf(
  'id|src|href|xlink:href|srcset|style|onclick|ONERROR|srcdoc|action|formaction|poster|background|fill|data|ping|icon',
);
const value = oneOf(
  'plain|https://far.test/a|//far.test|\\\\far.test|/\t/far.test|http:far.test| JaVa\nScript:run()|&#106;avascript:run()|' +
    'data:text/html,run()|color:red;background:url(//far.test)|background:\\75rl(//far.test)|url(https://far.test#a)|' +
    "background:image-set('//far.test' 1x)|--a:'//far.test'|</style><img src=x onerror=run()>|--><script>run()</script>",
);
const attributes = fc.array(fc.tuple(name, value), { maxLength: 3 });
const piece = fc.oneof(
  fc
    .tuple(tag, attributes)
    .map(([each, all]) => `<${each}${all.map(([key, text]) => ` ${key}="${text}"`).join('')}>`),
  tag.map((each) => `</${each}>`),
  oneOf(
    'text|<!--|-->|<![CDATA[|"|<|@import "//far.test";|a{background:url(//far.test)}|@font-face{src:url(//far.test)}',
  ),
);

test('no markup keeps code or another host, and a second pass changes nothing', () => {
  const barred = /^(script|iframe|object|embed|meta|base|link|set|animate|foreignObject|math|noscript|xmp)$/;
  const property = fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), (pieces) => {
    const safe = sanitise(pieces.join(''));
    assert.equal(sanitise(safe), safe);
    for (const element of elementsIn(parseFragment(safe))) {
      assert.doesNotMatch(element.tagName, barred);
      if (element.tagName === 'style')
        assert.doesNotMatch(textIn(element), /(url\(|@import)[^;{}]*far\.test/);
      for (const attribute of element.attrs) {
        assert.doesNotMatch(attribute.name, /^(on|srcdoc)/);
        assert.doesNotMatch(attribute.value, /far\.test|run\(/);
      }
    }
  });
  fc.assert(property, { seed: 16, numRuns: 3000 });
});
