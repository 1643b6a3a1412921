import { html, nothing, type TemplateResult } from 'lit';
import { writer } from './writer.js';

interface MessageForm {
  label: string;
  action: string;
  /** The text to edit. A new message has none, and asks for a name. */
  text?: string;
  onSave(text: string): void;
  onClose(): void;
}

/** The form for a comment, a reply or an edit. */
export function messageForm({ label, action, text, onSave, onClose }: MessageForm): TemplateResult {
  const submit = (event: SubmitEvent): void => {
    const form = new FormData(event.target as HTMLFormElement);
    const written = String(form.get('text')).trim();
    event.preventDefault();
    if (!written) return;
    if (form.has('author')) writer.name = String(form.get('author')).trim();
    onSave(written);
    onClose();
  };
  const onKey = ({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent): void => {
    if (key === 'Enter' && (ctrlKey || metaKey)) (currentTarget as HTMLFormElement).requestSubmit();
  };
  const name = html`<input
    class="field"
    name="author"
    placeholder="Your name"
    aria-label="Your name"
    .value=${writer.name}
  />`;
  return html`<form @submit=${submit} @keydown=${onKey}>
    <textarea class="field" name="text" required aria-label=${label} .value=${text ?? ''}></textarea>
    <div class="actions">
      ${text === undefined ? name : nothing}
      <button class="button" type="button" @click=${onClose}>Cancel</button>
      <button class="button outlined">${action}</button>
    </div>
  </form>`;
}
