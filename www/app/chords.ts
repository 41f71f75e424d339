// Names a key press as the table of commands does, on any keyboard layout.

const BRACKETS: Record<string, string> = { BracketLeft: "[", BracketRight: "]" };

/** A letter of another script counts as what an American keyboard has in its place. */
function latinKey({ key, code }: KeyboardEvent): string {
  const isOtherScript = /^[\p{L}\p{M}]+$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  return (isOtherScript && (/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? BRACKETS[code])) || key;
}

/** `undefined` for a press with Alt, which is the browser's. */
export function chordOf(event: KeyboardEvent): string | undefined {
  const { altKey, ctrlKey, metaKey, shiftKey } = event;
  const key = latinKey(event);
  // Many layouts reach symbols only by Option, or by AltGr, which Windows reports as Ctrl and Alt.
  if (altKey) return !metaKey && /^[^\w\s]$/.test(key) ? key : undefined;
  // Layouts differ in which symbols need Shift, so for those it does not count.
  const isSymbol = key.length === 1 && key.toLowerCase() === key.toUpperCase();
  const name = key.length === 1 ? key.toUpperCase() : key;
  return `${ctrlKey || metaKey ? "Ctrl+" : ""}${shiftKey && !isSymbol ? "Shift+" : ""}${name}`;
}
