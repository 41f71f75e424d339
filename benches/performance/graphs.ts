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

function unplaced(edges: [number, number][]): Network {
  return { xs: [], ys: [], edges: edges.map(([u, v]) => [u, v, 1]) };
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** A square of triangles. */
export function mesh(side: number): Network {
  const strides = upTo(side * side).flatMap((u) =>
    [1, side, side + 1].map((stride): [number, number] => [u, u + stride]),
  );
  return unplaced(strides.filter(([u, v]) => v < side * side && v % side >= u % side));
}

/** A ring and a random perfect matching. */
export function cubic(size: number): Network {
  const random = seeded(3);
  const order = upTo(size)
    .map((vertex) => ({ vertex, key: random() }))
    .sort((a, b) => a.key - b.key);
  const chords = upTo(size / 2).map((at): [number, number] => [
    order[2 * at]?.vertex ?? 0,
    order[2 * at + 1]?.vertex ?? 0,
  ]);
  return unplaced([...upTo(size).map((u): [number, number] => [u, (u + 1) % size]), ...chords]);
}

/** Each vertex of a ring is joined to the next three, or by a chance of a tenth to any other. */
export function smallWorld(size: number): Network {
  const random = seeded(4);
  const end = (u: number, stride: number): number =>
    random() < 0.1 ? Math.floor(random() * size) : (u + stride) % size;
  return unplaced(
    upTo(size).flatMap((u) => [1, 2, 3].map((stride): [number, number] => [u, end(u, stride)])),
  );
}
