import type { SnippetNode } from '../../../../model/snippet.js';
import { inBackticks } from './escape.js';
import { htmlSyntax } from './html.js';
import { Markup, type Syntax } from './markup.js';
import { paragraphs, type Script } from './script.js';

function litSyntax(script: Script): Syntax {
  return {
    tag(element, parents) {
      const { name, attributes, content } = htmlSyntax.tag(element, parents);
      const bindings = element.values.flatMap(({ attribute, property }) => {
        if (attribute || !property) return [];
        if (/^[\w$-]+$/.test(property.name)) return `.${property.name}=\${${script.expression(property)}}`;
        script.omit(`the property ${property.name} of <${name}>`);
        return [];
      });
      return {
        name,
        attributes: [...attributes.map(inBackticks), ...bindings],
        content: content && inBackticks(content),
      };
    },
    text: (text, place) => inBackticks(htmlSyntax.text(text, place)),
    exactText: (text, parents) => inBackticks(htmlSyntax.exactText(text, parents)),
  };
}

export function writeLit(nodes: SnippetNode[], script: Script): string[] {
  const markup = new Markup(litSyntax(script)).lines(nodes, '  ');
  return paragraphs(
    ["import { html } from 'lit';", ...script.imports],
    script.declarations(),
    ['export const example = html`', ...markup, '`;'],
    script.lineComments(),
  );
}
