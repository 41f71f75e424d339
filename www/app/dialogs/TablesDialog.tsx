import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Table, TableName } from "#engine";
import { panels, playhead, session } from "../../state/app.ts";
import { formatNumber } from "../../widgets/format.ts";
import { Dialog } from "./Dialog.tsx";

const ROWS_A_PAGE = 50;
const TITLES: Record<TableName, string> = {
  vertices: "The graph's vertices",
  edges: "The graph's edges, as they stand at this step",
  "virtual-edges": "The virtual edges at this step",
  figures: "The result in figures",
  "result-by-edge": "The result, edge by edge",
  cycles: "The result's cycles",
};

function Rows({ title, table }: { title: string; table: Table }): JSX.Element {
  return (
    <table class="data">
      <caption class="unseen">{title}</caption>
      <thead>
        <tr>
          {table.columns.map((column) => (
            <th scope="col" key={column}>
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map(([heading, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{heading}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function TablesDialog(): JSX.Element {
  const place = useSignal<{ name: TableName; skipped: number }>({
    name: playhead.isAtEnd.value ? "figures" : "edges",
    skipped: 0,
  });
  const table = useSignal<Table | undefined>(undefined);
  const { name, skipped } = place.value;
  useEffect(() => {
    void session
      .ask<Table>((api) => api.table(name, skipped, ROWS_A_PAGE))
      .then((answer) => {
        table.value = answer;
      });
  }, [name, skipped, panels.value?.position, session.verdict.value]);

  const total = table.value?.total ?? 0;
  const turn = (label: string, to: number): JSX.Element => (
    <button
      type="button"
      class="outlined"
      disabled={to < 0 || to >= total}
      onClick={() => {
        place.value = { name, skipped: to };
      }}
    >
      {label}
    </button>
  );
  const range = `Rows ${formatNumber(skipped + 1)} to ${formatNumber(Math.min(total, skipped + ROWS_A_PAGE))} of ${formatNumber(total)}`;
  return (
    <Dialog title="Tables">
      <div class="row table-bar">
        <select
          aria-label="Table"
          value={name}
          onChange={(event) => {
            place.value = { name: event.currentTarget.value as TableName, skipped: 0 };
          }}
        >
          {Object.entries(TITLES).map(([value, title]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
        <p class="aside" role="status">
          {table.value && (total > 0 ? range : "There are none.")}
        </p>
        {total > ROWS_A_PAGE && turn("Earlier rows", skipped - ROWS_A_PAGE)}
        {total > ROWS_A_PAGE && turn("Later rows", skipped + ROWS_A_PAGE)}
      </div>
      {table.value && total > 0 && <Rows title={TITLES[name]} table={table.value} />}
    </Dialog>
  );
}
