// The graphs that belong to a lesson, and are no algorithm's example.

import type { PlacedGraph } from "#engine";

type Point = [x: number, y: number];

/** Each of `edges` is "A B" or "A B weight". */
function placed(places: Record<string, Point>, edges: string[]): PlacedGraph {
  const [labels, points] = [Object.keys(places), Object.values(places)];
  const rows = edges.map((edge) => edge.split(" "));
  return {
    directed: false,
    labels,
    xs: points.map(([x]) => Math.round(x)),
    ys: points.map(([, y]) => Math.round(y)),
    sources: rows.map(([source = ""]) => labels.indexOf(source)),
    targets: rows.map(([, target = ""]) => labels.indexOf(target)),
    weights: rows.map(([, , weight = 1]) => Number(weight)),
    notes: [],
  };
}

const list = (text: string): string[] => text.split(", ");
const letter = (index: number): string => String.fromCharCode(65 + index);
const upTo = (count: number): number[] => [...Array(count).keys()];

/** Lettered vertices on a circle, each joined to those that lie `gaps` further round. */
function circulant(count: number, gaps: number[]): PlacedGraph {
  const place = (index: number): [string, Point] => {
    const angle = (2 * Math.PI * index) / count;
    return [letter(index), [400 * Math.sin(angle), -400 * Math.cos(angle)]];
  };
  const edgesAt = (from: number): string[] =>
    gaps.map((gap) => `${letter(from)} ${letter((from + gap) % count)}`);
  return placed(Object.fromEntries(upTo(count).map(place)), upTo(count).flatMap(edgesAt));
}

/** A centre with layers of 3, 6 and 12 round it, of which the last is a ring, and a loose chain outside. */
function branching(): PlacedGraph {
  const layer = (size: number, depth: number): Point[] =>
    upTo(size).map((index) => {
      const [radius, angle] = [140 * (depth + 1), (2 * Math.PI * (index + 0.5)) / size];
      return [radius * Math.sin(angle), -radius * Math.cos(angle)];
    });
  const points: Point[] = [[0, 0], ...[3, 6, 12].flatMap(layer), [590, -130], [590, 130]];
  const pairs = [
    ...upTo(21).map((index) => [Math.max(0, (index - 1) >> 1), index + 1]),
    ...upTo(12).map((index) => [10 + ((index + 11) % 12), 10 + index]),
    [11, 22],
    [22, 23],
    [23, 14],
  ];
  return placed(
    Object.fromEntries(points.map((point, index) => [letter(index), point])),
    pairs.map((pair) => pair.map(letter).join(" ")),
  );
}

export const BRANCHING = { title: "A wheel with forked spokes", graph: branching() };

const TOWNS: Record<string, Point> = {
  A: [0, 200],
  B: [170, 0],
  C: [170, 400],
  D: [340, 200],
  E: [560, 200],
  F: [730, 0],
  G: [730, 400],
  H: [900, 200],
};

export const OFFERS = {
  title: "Eight towns",
  graph: placed(TOWNS, list("A B 2, B D 2, C D 2, D E 3, E F 2, E G 3, F H 2, A C 3, G H 4, B F 9, C G 6")),
};

export const THREE_LOOPS = {
  title: "Eight towns, as built",
  graph: placed(TOWNS, list("A B, B D, C D, D E, E F, E G, F H, A C, G H, C G")),
};

export const ONE_RING = {
  title: "Eight towns in a ring",
  graph: placed(TOWNS, list("A B, B F, F H, G H, E G, D E, C D, A C")),
};

export const SIXTEEN = { title: "Sixteen vertices", graph: circulant(16, [1, 3, 4, 7]) };

/** A road that winds through all its vertices, and bypasses across its bends. */
export const WINDING_ROAD = {
  title: "A chain of computers",
  graph: placed(
    {
      A: [300, 400],
      B: [440, 570],
      C: [240, 640],
      D: [70, 580],
      E: [0, 420],
      F: [0, 260],
      G: [50, 110],
      H: [170, 10],
      I: [330, 0],
      J: [370, 160],
      K: [540, 150],
      L: [620, 0],
      M: [780, 0],
      N: [760, 190],
      O: [920, 230],
      P: [1000, 360],
      Q: [880, 470],
      R: [840, 640],
      S: [680, 640],
      T: [640, 470],
    },
    [
      ...upTo(19).map((index) => `${letter(index)} ${letter(index + 1)}`),
      ...list("A J 7, B K 8, K N 2, N Q 3, Q T 2, N T 5, I K 3"),
    ],
  ),
};

export const LADDER = {
  title: "A ladder",
  graph: placed(
    { A: [0, 0], B: [300, 0], C: [600, 0], D: [0, 300], E: [300, 300], F: [600, 300] },
    list("A B, B C, D E, E F, A D, B E, C F"),
  ),
};

/** Longitudes and latitudes. */
const CITIES: Record<string, Point> = {
  Madrid: [-3.7, 40.42],
  Zaragoza: [-0.88, 41.65],
  Barcelona: [2.17, 41.39],
  Cuenca: [-2.13, 40.07],
  Valencia: [-0.38, 39.47],
  Albacete: [-1.86, 38.99],
  Alicante: [-0.48, 38.35],
  Córdoba: [-4.78, 37.89],
  Sevilla: [-5.98, 37.39],
  Málaga: [-4.42, 36.72],
  Valladolid: [-4.72, 41.65],
  León: [-5.57, 42.6],
  Burgos: [-3.7, 42.34],
};

const LINES = list(
  "Madrid Zaragoza, Zaragoza Barcelona, Madrid Cuenca, Cuenca Valencia, Cuenca Albacete, Albacete Alicante, " +
    "Madrid Córdoba, Córdoba Sevilla, Córdoba Málaga, Madrid Valladolid, Valladolid León, Valladolid Burgos",
);

/** Along a great circle, to the nearest kilometre. */
function kilometres(pair: string): number {
  const radians = (city: string): number[] => (CITIES[city] ?? []).map((each) => (each * Math.PI) / 180);
  const [east = 0, north = 0, otherEast = 0, otherNorth = 0] = pair.split(" ").flatMap(radians);
  const { sin, cos, acos } = Math;
  return Math.round(
    6371 * acos(sin(north) * sin(otherNorth) + cos(north) * cos(otherNorth) * cos(east - otherEast)),
  );
}

const UNBUILT = Object.keys(CITIES)
  .flatMap((city, index, cities) => cities.slice(index + 1).map((other) => `${city} ${other}`))
  .filter((pair) => !LINES.includes(pair));

// At 40° north, a degree of longitude is 0.77 of a degree of latitude.
const MAP = Object.entries(CITIES).map(([city, [east, north]]) => [city, [115 * east, -150 * north]]);

export const RAILWAY_PLANS: { title: string; graph: PlacedGraph } = {
  title: "Spain's fast railways, simplified",
  graph: {
    ...placed(
      Object.fromEntries(MAP),
      [...LINES, ...UNBUILT].map((pair) => `${pair} ${kilometres(pair)}`),
    ),
    sites: { areDegrees: true, places: Object.values(CITIES) },
    statuses: [...LINES.map(() => "built" as const), ...UNBUILT.map(() => "offered" as const)],
  },
};
