// Chromium holds only a person's own typing to `minlength`, and not that of an editing command.
type Field = HTMLInputElement | HTMLTextAreaElement;

/** Each field that was marked as too short, with the text that it had. */
const marked = new Map<Field, string>();

function unmark(field: Field): void {
  if (!marked.delete(field)) return;
  field.setCustomValidity('');
  for (const name of ['tooShort', 'customError']) Reflect.deleteProperty(field.validity, name);
}

export function checkLength(field: Field): void {
  unmark(field);
  const { value, minLength, validity } = field;
  if (!value || value.length >= minLength || validity.tooShort || validity.customError) return;
  marked.set(field, value);
  field.setCustomValidity(`Please lengthen this text to ${minLength} characters or more.`);
  Object.defineProperties(validity, {
    tooShort: { value: true, configurable: true },
    customError: { value: false, configurable: true },
  });
}

/** Text that a script has set is never too short. */
export function forgetReplacedText(): void {
  for (const [field, text] of marked) if (field.value !== text) unmark(field);
}
