type Cell = string | number | undefined;
export type Column<Row> = [heading: string, cellOf: (row: Row) => Cell];

/** Where a spreadsheet could see a formula begin. The rule is that of src/formats/formula_guard.rs. */
const FORMULA_START = /(^|[;\t\n\r])(?=[' "]*[=+\-@])/g;
/** Without it, Excel assumes a legacy encoding. */
const BYTE_ORDER_MARK = "\ufeff";

function written(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  return `"${cell.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

export function csvText<Row>(columns: Column<Row>[], rows: Row[]): string {
  const lines = rows.map((row) => columns.map(([, cellOf]) => written(cellOf(row))).join());
  return `${BYTE_ORDER_MARK}${[columns.map(([heading]) => heading).join(), ...lines].join("\n")}\n`;
}
