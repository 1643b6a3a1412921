// An author's example of an overlay mostly shows it closed, as it would stand in a page.
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { opensAttribute, startAttribute, type Sample } from '../../../../model/samples.js';
import type { Kit } from './kit.js';
import { isAnchoredKind, methodOf, openingsOf, switchOf } from './overlays.js';
import { hasRole, isItem } from './roles.js';

function elementsIn(parent: Tree.ParentNode): Tree.Element[] {
  return parent.childNodes.flatMap((child) => ('tagName' in child ? [child, ...elementsIn(child)] : []));
}

function isButton({ tagName }: Tree.Element): boolean {
  return /(^|-)(button|fab)$/.test(tagName);
}

/** The last text in an element is its own, and not its trigger's. */
function lastTextOf(element: Tree.Element): string | undefined {
  const isTrigger = element.attrs.some(
    ({ name, value }) => name === 'slot' && /trigger|anchor|target/.test(value),
  );
  if (isTrigger || isButton(element) || element.tagName === 'style' || element.tagName.endsWith('icon'))
    return undefined;
  return element.childNodes
    .map((child) => ('tagName' in child ? lastTextOf(child) : 'value' in child && child.value.trim()))
    .findLast((text) => !!text) as string | undefined;
}

/** An example may be older than the element, and give its caption by an attribute that is gone. */
function captionOfItem(element: Tree.Element, kit: Kit): string | undefined {
  const model = kit.get(element.tagName)?.model;
  const isUnknown = (name: string): boolean => !model?.args.some(({ attribute }) => attribute === name);
  const caption = element.attrs.find(
    ({ name }) => /^(headline|heading|label|text)$/.test(name) && isUnknown(name),
  );
  return model && isItem(model) ? caption?.value : undefined;
}

function withAttribute(html: string, element: Tree.Element, attribute: string): string {
  const at = (element.sourceCodeLocation?.startOffset ?? 0) + `<${element.tagName}`.length;
  return `${html.slice(0, at)} ${attribute}${html.slice(at)}`;
}

/**
 * The example with its overlay open, in each way that may work, and last as it was written. `triggerFor` gives the
 * markup of a button with these attributes.
 */
export function exampleSamples(
  html: string,
  tag: string,
  kit: Kit,
  triggerFor: (attributes: Record<string, string>) => string,
): Sample[] {
  const all = elementsIn(parseFragment(html, { sourceCodeLocationInfo: true }));
  const subject = all.find(({ tagName }) => tagName === tag);
  const around = all.filter((each) => each === subject || (subject && elementsIn(each).includes(subject)));
  const ways = (element: Tree.Element): string[] => {
    const model = kit.get(element.tagName)?.model;
    // What unfolds in place is shown as its author left it.
    return model && !hasRole(model, 'disclosure') && !isItem(model)
      ? openingsOf(model, element !== subject)
      : [];
  };
  const overlay = around.find((element) => ways(element).length);
  const model = overlay && kit.get(overlay.tagName)?.model;
  const caption = all.map((each) => captionOfItem(each, kit)).findLast(Boolean);
  if (!overlay || !model) return [{ markup: html, expects: caption }];

  const inside = elementsIn(overlay);
  const hasTriggerInside = hasRole(model, 'tooltip', 'dropdown', 'popover', 'menu');
  const trigger = all.find((each) => isButton(each) && (hasTriggerInside || !inside.includes(each)));
  const isFirst = all[0] === overlay;
  const opener = model.args.find(({ name }) => name === switchOf(model));
  const expects = lastTextOf(overlay)?.split('\n')[0] ?? caption;
  const samples = ways(overlay).flatMap((way): Sample[] => {
    const action = way === 'switch' ? opener?.name : (methodOf(model) ?? opener?.name);
    const start: Record<string, string> = way === 'switch' ? {} : { [startAttribute]: way };
    const needsTrigger =
      !trigger && isFirst && action && hasRole(model, 'dialog', 'message', 'popover', 'menu');
    const before = needsTrigger ? `${triggerFor({ [opensAttribute]: action, ...start })}\n` : '';
    if (way !== 'switch') {
      const markup = before
        ? before + html
        : withAttribute(html, trigger ?? overlay, `${startAttribute}="${way}"`);
      return [{ markup, expects }];
    }
    if (overlay === subject && opener)
      return [{ markup: before + html, args: { [opener.name]: true }, expects }];
    const attribute = /^(?!on)[\w-]+$/.exec(opener?.attribute ?? '')?.[0];
    return attribute ? [{ markup: before + withAttribute(html, overlay, attribute), expects }] : [];
  });
  const isAnchored = isAnchoredKind(model) || undefined;
  return [...samples.map((sample) => ({ ...sample, isAnchored })), { markup: html, isLastResort: true }];
}

/** It has no text at all, as when it only shows where a tag goes. */
export function isSkeleton(html: string): boolean {
  const hasText = (element: Tree.Element): boolean =>
    element.childNodes.some((child) => 'value' in child && child.value.trim()) ||
    element.attrs.some(({ name }) => /label|text|head|title|value|src|placeholder|icon|name/.test(name));
  return !elementsIn(parseFragment(html)).some(hasText);
}
