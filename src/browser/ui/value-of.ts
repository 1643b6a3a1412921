/** The value of the field or menu that fired an event. */
export function valueOf({ target }: Event): string {
  return (target as HTMLInputElement).value;
}
