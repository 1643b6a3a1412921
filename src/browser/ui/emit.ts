export function emit<Detail>(from: Element, type: string, detail?: Detail): void {
  from.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
