import { OFFERS, ONE_RING, RAILWAY_PLANS, THREE_LOOPS } from "./graphs.ts";
import type { Script } from "./script.ts";

export const whyCycles: Script = {
  id: "why-cycles",
  title: "Why networks need cycles",
  summary: "Start here. A link may fail only if there is a way round it.",
  parts: [
    {
      algorithm: "k-ecss",
      graph: OFFERS,
      options: { k: 2 },
      stops: [
        {
          caption:
            "Eight towns want a network. Each dot is a town, or *vertex*. Each line is a link that could be built, or *edge*, and its number is its price. Which ones should they buy?",
        },
        {
          at: { event: "tree-edge", nth: 7 },
          caption:
            "The thick links are the cheapest way to connect everyone, for 16. They form a *tree*: between any two towns there is exactly one route.",
        },
        {
          at: { event: "cut", nth: 4 },
          caption:
            "Now suppose that D–E fails. No other built link joins the two halves, so they are cut off from each other. Such a link is a *bridge*, drawn dashed. In a tree, every link is a bridge.",
        },
      ],
    },
    {
      algorithm: "greedy-tap",
      graph: OFFERS,
      stops: [
        {
          at: { event: "covered" },
          caption:
            "Buy A–C too, and A–B–D–C–A is a round trip: a *cycle*. If one of its four links fails, traffic goes the other way round. So one new link has protected three old ones, now green.",
        },
        {
          at: { event: "covered", nth: 3 },
          caption:
            "With G–H and C–G, every link lies on a cycle, and any one may fail. That is the rule: a link is safe exactly if it is on a cycle. Here safety cost 13 more.",
        },
      ],
    },
    {
      algorithm: "best-cover",
      graph: ONE_RING,
      stops: [
        {
          at: { event: "cycle" },
          caption:
            "One big ring would be safe too. But suppose that A–B failed: its traffic would go round by all 7 other links. A long cycle is a slow way round.",
        },
      ],
    },
    {
      algorithm: "best-cover",
      graph: THREE_LOOPS,
      stops: [
        {
          at: { event: "done" },
          caption:
            "The network that we bought has three short cycles side by side, so the way round any link takes only 3 others. The other lessons ask two things: how to find short cycles, and which links to buy.",
        },
      ],
    },
  ],
};

export const realMap: Script = {
  id: "real-map",
  title: "Strengthening a real map",
  summary: "Add the fewest kilometres that let any one line fail.",
  parts: [
    {
      algorithm: "k-ecss",
      graph: RAILWAY_PLANS,
      options: { k: 2 },
      stops: [
        {
          at: { event: "existing" },
          caption:
            "Here are 13 Spanish cities, with a simplified map of the fast railways between them. These lines are built, so they cost nothing. Any other pair of cities is a *candidate* for a new line, which costs its distance in kilometres.",
        },
        {
          at: { event: "cut", nth: 2 },
          caption:
            "All lines fan out from Madrid, with no way round. If Madrid–Cuenca closes, four cities are cut off. To survive any one closure, every group of cities needs at least two lines to the rest.",
        },
      ],
    },
    {
      algorithm: "best-design",
      graph: RAILWAY_PLANS,
      options: { k: 2 },
      stops: [
        {
          at: { event: "design" },
          caption:
            "The obvious plan goes through the candidates from short to long, and builds each one that helps. It works, with 7 new lines and 1,442 km. But a line that helped at first may be needless in the end.",
        },
        {
          at: { event: "exchange" },
          caption:
            "Zaragoza–Cuenca is such a line. Dropping it saves 205 km, and leaves 1,237. Could a quite different plan be shorter still? There are far too many to try them all.",
        },
        {
          at: { event: "relaxation", nth: 2 },
          caption:
            "So pretend that part of a line could be built, for that part of the price: the dashed lines. That problem is quick to solve, and every real plan is among its choices. Its best is thus a *lower bound*: no real plan is under 1,119 km.",
        },
        {
          at: { event: "design", nth: 2 },
          caption:
            "Those parts also hint at which lines are worth having. Following those hints gives a real plan of 1,160 km. So the best plan lies between 1,119 and 1,160.",
        },
        {
          at: { event: "done" },
          caption:
            "Parts can cheat: three half lines give three cities one new line each, where whole lines would need two. Ruling out such mixes lifts the bound to 1,160 too. So these 5 new lines are *optimal*: no plan is shorter. They save 282 km on the obvious plan.",
        },
      ],
    },
    {
      algorithm: "best-design",
      graph: RAILWAY_PLANS,
      options: { k: 3 },
      stops: [
        {
          at: { event: "done" },
          caption:
            "To survive any two closures at once, every group needs three lines to the rest. That takes 2,312 km, about twice as much. To try a network of your own, open its file and press Strengthen.",
        },
      ],
    },
  ],
};
