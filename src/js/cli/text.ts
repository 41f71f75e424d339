/** A name from a file must not steer the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, "\uFFFD");
}
