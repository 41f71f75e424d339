import { gzipSync } from "node:zlib";
import type { Response } from "playwright-core";
import { atMost, type Row, rounded } from "./row.ts";
import { inBrowser } from "./visit.ts";

/** Everything that the browser fetches until the first picture is there. */
export function downloadRows(): Promise<Row[]> {
  return inBrowser(async ({ page, address }) => {
    const responses: Response[] = [];
    page.on("response", (response) => response.url().startsWith("http") && responses.push(response));
    await page.goto(address);
    await page.locator("canvas[data-position]").waitFor();
    const bodies = await Promise.all(responses.map((response) => response.body()));
    const kilobytes = (sizes: number[]): number => sizes.reduce((sum, size) => sum + size) / 1000;
    const packed = kilobytes(bodies.map((body) => gzipSync(body, { level: 9 }).length));
    const detail = `${bodies.length} files, ${rounded(kilobytes(bodies.map(({ length }) => length)))} KB unpacked`;
    return [atMost("first download, gzipped", packed, 600, "KB", detail)];
  });
}
