// Seeded graphs for the benchmarks.

export interface Network {
  xs: number[];
  ys: number[];
  edges: [source: number, target: number, weight: number][];
}

/** Park and Miller's generator. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function scatter(size: number, random: () => number): Omit<Network, "edges"> {
  const side = (): number[] => Array.from({ length: size }, () => 1000 * random());
  return { xs: side(), ys: side() };
}

/** Random points in a square, with the closest pairs joined. The weights are the distances. */
export function geometric(size: number, edgeCount: number): Network {
  const { xs, ys } = scatter(size, seeded(1));
  const pairs = xs.flatMap((x, u) =>
    xs
      .slice(0, u)
      .map((other, v): Network["edges"][number] => [
        v,
        u,
        Math.hypot(x - other, (ys[u] ?? 0) - (ys[v] ?? 0)),
      ]),
  );
  return { xs, ys, edges: pairs.sort((a, b) => a[2] - b[2]).slice(0, edgeCount) };
}

/** Each edge joins two vertices of one of `groups` equal communities, or by a chance of `mixing` any two. */
export function communities(size: number, edgeCount: number, groups: number, mixing: number): Network {
  const random = seeded(2);
  const below = (limit: number): number => Math.floor(random() * limit);
  const [width, seen, edges] = [Math.floor(size / groups), new Set<number>(), [] as Network["edges"]];
  while (edges.length < edgeCount) {
    const u = below(width * groups);
    const v = random() < mixing ? below(size) : u - (u % width) + below(width);
    const key = Math.min(u, v) * size + Math.max(u, v);
    if (u !== v && !seen.has(key)) edges.push([u, v, 1 + below(100)]);
    seen.add(key);
  }
  return { ...scatter(size, random), edges };
}

export function edgeList({ edges }: Network): string {
  return edges.map((edge) => edge.join(" ")).join("\n");
}
