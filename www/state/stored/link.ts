// A share link holds everything after its "#", which a browser never sends to a server: a version, and
// the saved file's text, deflated and in base64url.

import { OLD_LINK_PREFIXES } from "./restore.ts";

export type LinkKind = "graph" | "lesson" | "assignment";

const PREFIXES: Record<LinkKind, string> = { graph: "#v2=", lesson: "#lesson1=", assignment: "#homework1=" };
/** Comes before the id of one of the page's own lessons. */
export const OWN_LESSON = "#learn=";
/** Longer links break in mail programs, chats and course platforms. */
export const LONGEST_LINK = 32_000;
/** Deflating can shrink text a thousandfold, so a link is unpacked only this far. */
const MOST_BYTES = 16 * 2 ** 20;

/** What a link holds, whichever release made it. */
export function kindOfLink(hash: string): LinkKind | undefined {
  const stemOf = (text: string): string | undefined => /^#([a-z]+)\d+=/.exec(text)?.[1];
  return (Object.keys(PREFIXES) as LinkKind[]).find((kind) => stemOf(PREFIXES[kind]) === stemOf(hash));
}

/** Whether this page's address means something else on every other computer. */
export const isLocal =
  location.protocol === "file:" ||
  /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/.test(location.hostname);

/** This page's address, with another ending. */
export function addressOf(hash: string, query = ""): string {
  return location.href.replace(/[?#].*/, "") + query + hash;
}

/** The part of a link from its "#" on, or `undefined` if that would be too long. */
export async function pack(kind: LinkKind, text: string): Promise<string | undefined> {
  const plain = new Blob([text]);
  if (plain.size > MOST_BYTES) return undefined;
  const bytes = new Uint8Array(
    await new Response(plain.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer(),
  );
  if ((bytes.length * 4) / 3 > LONGEST_LINK) return undefined;
  return (
    PREFIXES[kind] +
    btoa(String.fromCharCode(...bytes))
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replaceAll("=", "")
  );
}

/** Throws an error whose message completes "It cannot be opened: …". */
export async function unpack(kind: LinkKind, hash: string): Promise<string> {
  const prefix = [PREFIXES[kind], ...OLD_LINK_PREFIXES].find((each) => hash.startsWith(each));
  if (!prefix) throw new Error("it comes from a later release");
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) output.error();
      else output.enqueue(chunk);
    },
  });
  try {
    const binary = atob(hash.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]);
    return await new Response(
      packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
    ).text();
  } catch {
    throw new Error(size > MOST_BYTES ? "it unpacks to more than 16 MB" : "it is damaged, perhaps cut short");
  }
}
