/** A label goes under its box where there is less room than this above. */
const labelRoom = 28;

/** A box over an element, in the top layer so that it shows over dialogs too. Returns its remover. */
export function highlight(element: Element, color: string, text = ''): () => void {
  const { left, top, width, height } = element.getBoundingClientRect();
  const box = Object.assign(document.createElement('div'), {
    popover: 'manual',
    className: 'tagbook-highlight',
  });
  box.style.cssText = `position: fixed; inset: ${top}px auto auto ${left}px; width: ${width}px; height: ${height}px; margin: 0; padding: 0;
    border: 0; overflow: visible; outline: 2px solid ${color}; background: color-mix(in srgb, ${color} 14%, transparent); pointer-events: none`;
  if (text) {
    const label = box.appendChild(Object.assign(document.createElement('span'), { textContent: text }));
    label.style.cssText = `position: absolute; left: -2px; ${top > labelRoom ? 'bottom' : 'top'}: calc(100% + 4px); padding: 2px 6px; border-radius: 4px;
      background: ${color}; color: #fff; font: 11px/16px ui-monospace, monospace; white-space: nowrap; direction: ltr`;
  }
  document.body.append(box);
  box.showPopover();
  return () => box.remove();
}
