/**
 * Runs in the browser, as text: all that a snippet must reproduce of what is in `root`. A Lit property that does not
 * reflect may be given without its attribute, so the property is compared and the attribute is not. The same
 * goes for a text field's value, which React and Vue copy to the attribute.
 */
const read = `(root) => {
  const valueOf = (value) => {
    if (typeof value === 'function') return 'a function';
    if (typeof value !== 'object' || !value) return typeof value + ' ' + (Object.is(value, -0) ? '-0' : String(value));
    if (value instanceof Date || value instanceof RegExp) return String(value);
    const entries = Symbol.iterator in value ? [...value] : Object.entries(value);
    return [value.constructor.name, ...entries.map(valueOf)];
  };
  const words = (text) => text.replace(/[ \\n]+/g, ' ').trim();
  const childrenOf = (parent) => {
    const children = [''];
    for (const node of parent.childNodes) {
      if (node instanceof Text) children.push(children.pop() + node.data);
      else if (node instanceof Element && !node.matches('script[type=module]') && (node.localName !== 'style' || !node.isConnected))
        children.push(elementOf(node), '');
    }
    return children.map((child) => (typeof child === 'string' ? words(child) : child)).filter(Boolean);
  };
  const elementOf = (element) => {
    const declared = [...(element.constructor.elementProperties ?? [])];
    const unreflected = declared.filter(([, { reflect }]) => !reflect).map(([name, { attribute }]) =>
      typeof attribute === 'string' ? attribute : name.toLowerCase());
    const attributes = Object.fromEntries([...element.attributes]
      .filter(({ name }) => !unreflected.includes(name) && !/^(is$|data-tagbook-)/.test(name))
      .filter(({ name, value }) => !(element.type === 'text' && name === 'value' && value === element.value))
      .map(({ name, value }) => [name, name === 'style' ? element.style.cssText : element[name] === true || value]));
    const native = ['value', 'checked', 'indeterminate', 'readOnly', 'items', 'tone'].filter((name) => name in element);
    const names = [...declared.map(([name]) => name), ...native];
    const part = element.shadowRoot?.querySelector('[part]');
    return {
      tag: element.localName,
      class: element.constructor.name.replace(/^_/, ''),
      attributes,
      properties: Object.fromEntries(names.map((name) => [name, valueOf(element[name])])),
      colors: [element, part].map((each) => each && getComputedStyle(each).color),
      shadow: element.shadowRoot && words(element.shadowRoot.textContent),
      showsFallback: element.shadowRoot?.querySelector('slot')?.assignedNodes().length === 0,
      children: childrenOf(element.content ?? element),
    };
  };
  // As it is laid out, which shows each space that was added or lost.
  const text = root.innerText.replace(/ *\\n+ */g, '\\n').trim();
  return { children: childrenOf(root), text, code: root.querySelector('pre')?.textContent };
}`;

export function stateOf(locator) {
  return locator.evaluate(new Function(`return ${read}`)());
}
