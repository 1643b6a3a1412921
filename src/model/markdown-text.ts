/** Text that stays text where Markdown is rendered, and mentions nobody. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~!&@$]/g, '\\$&').replace(/\s*\n\s*/g, ' ');
}

export function markdownLink(text: string, url: string): string {
  return `[${escapeMarkdown(text)}](${url.replaceAll('(', '%28').replaceAll(')', '%29')})`;
}
