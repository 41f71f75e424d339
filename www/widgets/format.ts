/** The format is made at its first use, since that takes far longer than using it. */
export function numberFormat(options: Intl.NumberFormatOptions): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  return (value) => {
    format ??= new Intl.NumberFormat("en", options);
    return format.format(value);
  };
}

const whole = numberFormat({});
const small = numberFormat({ maximumSignificantDigits: 3 });
const mixed = numberFormat({ maximumFractionDigits: 2, useGrouping: false });

/** Two decimals at most, as in the engine's sentences; three significant digits below 1. */
export function formatNumber(value: number): string {
  if (Math.abs(value) >= 1e12) return value.toExponential(2);
  return (Number.isInteger(value) ? whole : Math.abs(value) < 1 ? small : mixed)(value);
}

export function count(value: number, one: string, many = `${one}s`): string {
  return `${formatNumber(value)} ${value === 1 ? one : many}`;
}

export function sizeOf({ labels, sources }: { labels: string[]; sources: number[] }): string {
  return `${count(labels.length, "vertex", "vertices")}, ${count(sources.length, "edge")}`;
}

/** What the user typed as a number, with a decimal point or comma; `undefined` if it is none. */
export function parseNumber(text: string): number | undefined {
  const value = Number(text.replace(",", "."));
  return text.trim() !== "" && Number.isFinite(value) ? value : undefined;
}

/** As `parseNumber`, where a whole number is wanted. A comma then groups thousands, as it does in the page's own. */
export function parseCount(text: string): number | undefined {
  return parseNumber(text.replace(/,(?=\d{3}\b)/g, ""));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
