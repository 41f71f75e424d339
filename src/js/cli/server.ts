// Serves the built page. Every answer comes from a table made at the start, so no request can name another file.

import { createReadStream, readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { basename, extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const SITE = fileURLToPath(new URL("../../dist", import.meta.url));
/** The page fetches the graph from here, if a tag in its head names one. */
const GRAPH_ROUTE = "/served-graph";
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

interface Page {
  type: string;
  content: Buffer | string;
}

function readSite(graphFile: string | undefined): Map<string, Page> {
  const pages = new Map<string, Page>();
  for (const name of readdirSync(SITE, { recursive: true, encoding: "utf8" })) {
    const type = TYPES[extname(name)];
    if (type) pages.set(`/${name.replaceAll(sep, "/")}`, { type, content: readFileSync(join(SITE, name)) });
  }
  const index = pages.get("/index.html");
  if (!index) throw new Error(`The page is missing from ${SITE}.`);
  if (graphFile) {
    const tag = `<meta name="served-graph" content="${encodeURIComponent(basename(graphFile))}">`;
    index.content = index.content.toString().replace("</head>", () => `${tag}</head>`);
  }
  return pages.set("/", index);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(reason);
}

function sendGraph(response: ServerResponse, graphFile: string): void {
  const stream = createReadStream(graphFile);
  stream.on("error", () =>
    response.headersSent ? response.destroy() : refuse(response, 404, "It is gone."),
  );
  response.on("close", () => stream.destroy());
  stream.pipe(response.setHeader("content-type", "application/octet-stream"));
}

export function pageServer(graphFile: string | undefined): Server {
  const pages = readSite(graphFile);
  return createServer(({ method, url = "/", headers }: IncomingMessage, response: ServerResponse) => {
    const path = url.replace(/\?.*/, "");
    const page = pages.get(path);
    response.setHeader("cache-control", "no-cache").setHeader("x-content-type-options", "nosniff");
    // Otherwise a web page could point its own name at this address, and read the user's graph.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(headers.host ?? ""))
      refuse(response, 403, "Only localhost is served.");
    else if (method !== "GET" && method !== "HEAD") refuse(response, 405, "Nothing here can be changed.");
    else if (graphFile && path === GRAPH_ROUTE) sendGraph(response, graphFile);
    else if (page) response.writeHead(200, { "content-type": page.type }).end(page.content);
    else refuse(response, 404, "There is no such page.");
  });
}
