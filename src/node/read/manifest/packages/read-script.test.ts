import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { searchScript } from './read-script.js';

const tag = fc.stringMatching(/^[a-z]{1,5}-[a-z0-9-]{1,10}$/);
const quote = fc.constantFrom("'", '"', '`');
const form = fc.constantFrom(
  (text) => `customElements.define(${text}, Box);`,
  (text) => `registerSafely(${text},Box)`,
  (text) => `Box = __decorate([\n  customElement(${text}),\n  __metadata("design:paramtypes", [])\n], Box);`,
  (text) => `Box=t([e(${text})],Box)`,
  (text) => `Box.define({ name: ${text} });`,
);
const bystander = fc.constantFrom(
  'document.createElement("x-y");',
  'element.setAttribute("aria-label", label);',
  't([e("x-y")],Box.prototype,"field",void 0);',
  '/**\n * customElements.define("x-y", Other);\n */',
  '// customElements.define("x-y", Other);',
);

test('a registration is found in each of its forms, and nothing around it is taken for one', () => {
  const property = fc.property(tag, quote, form, fc.array(bystander), (name, mark, write, others) => {
    const code = [...others, write(mark + name + mark), ...others].join('\n');
    const certain = searchScript(code).registrations.filter(({ isCertain }) => isCertain);
    assert.deepEqual(new Set(certain.map((each) => each.tag)), new Set([name]));
    assert.equal(certain[0].className, 'Box');
  });
  fc.assert(property, { seed: 16, numRuns: 200 });
});
