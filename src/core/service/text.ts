/** Nothing but spaces and characters that draw nothing. */
export const isBlank = (text: string): boolean =>
  /^[\s\p{Default_Ignorable_Code_Point}\p{Cc}\u2800]*$/u.test(text);

/** A name, hint or id as a backend gives it. Undefined if it is blank, or is no text or number. */
export function toText(value: unknown): string | undefined {
  const text = ['string', 'number', 'bigint'].includes(typeof value) ? String(value).trim() : '';
  return isBlank(text) ? undefined : text;
}
