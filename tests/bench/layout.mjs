/** The page's graph layout beside Graphviz's `dot`, on the gallery and on the corpus models of up to 80 states. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build, runnerImport } from "vite";
import { root } from "../../scripts/setup/places.mjs";
import { countCrossings } from "./support/crossings.mjs";
import { drawnByDot } from "./support/graphviz.mjs";
import { atMost, corpus, NO_CORPUS } from "./support/processes.mjs";

const MOST_STATES = 80;
/** `dot` does not finish the one model that has more. */
const MOST_LINKS_FOR_DOT = 300;
const ROOMS = { laptop: { width: 680, height: 420 }, phone: { width: 400, height: 400 } };

const load = async (path) => (await runnerImport(join(root, path))).module;
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Bundled, since Vite's module runner makes every call between modules slow. */
async function bundledLayout() {
  const entry = join(root, "web", "components", "graph-layout", "drawing.ts");
  const [{ output }] = await build({
    configFile: false,
    logLevel: "warn",
    build: { write: false, lib: { entry, formats: ["es"] } },
  });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}

function measure(name, diagram, { arrange, draw }) {
  const start = processorTime();
  const laptop = draw(arrange(diagram, ROOMS.laptop), []);
  const time = processorTime() - start;
  const dot = diagram.links.length > MOST_LINKS_FOR_DOT ? undefined : drawnByDot(diagram);
  const states = diagram.nodes.filter(({ state }) => state).length;
  return { name, states, time, dot, laptop, phone: draw(arrange(diagram, ROOMS.phone), []) };
}

function crossingRows(what, results) {
  const compared = results.filter(({ dot }) => dot);
  const crossings = (drawing) => total(compared.map((result) => countCrossings(result[drawing].routes)));
  const ofDot = crossings("dot");
  return Object.keys(ROOMS).map((room) => {
    const value = crossings(room);
    return {
      what: `Crossings on a ${room}: ${what}, ${compared.length} models`,
      value,
      target: `at most dot's ${ofDot}`,
      met: value <= ofDot,
    };
  });
}

function fitRows(what, results) {
  return Object.entries(ROOMS).map(([room, { width, height }]) => {
    const fitting = (drawing) =>
      results.filter(({ [drawing]: drawn }) => drawn?.bounds.width <= width && drawn.bounds.height <= height)
        .length;
    return {
      what: `Models that fit ${width} × ${height} at full size: ${what}`,
      value: `${fitting(room)} of ${results.length} (dot: ${fitting("dot")})`,
    };
  });
}

export default async function () {
  const { sessionOn } = await load("tests/api/session.ts");
  const { modelAt, tableAt } = await load("tests/api/product.ts");
  const { diagramOf } = await load("web/components/graph-layout/diagram.ts");
  const layout = await bundledLayout();
  const measureIn = (folder) => (name) => {
    const session = sessionOn("");
    session.attach(modelAt(join(folder, name)), {});
    const diagram = diagramOf(session.graph({ limit: MOST_STATES }));
    session.close();
    return measure(name, diagram, layout);
  };

  const examples = join(root, "web", "examples");
  const gallery = readdirSync(examples)
    .filter((name) => name.endsWith(".plts"))
    .map(measureIn(examples));
  const small = corpus
    ? tableAt(join(corpus, "expected.tsv")).filter(({ states }) => states <= MOST_STATES)
    : [];
  const real = [...new Set(small.map(({ file }) => file))].map(measureIn(corpus));
  const all = [...gallery, ...real];
  const dozens = all.filter(({ states }) => states <= 13).map(({ time }) => time);
  return [
    ...crossingRows("the gallery", gallery),
    ...(corpus ? [...crossingRows("the corpus", real), ...crossingRows("both", all)] : [NO_CORPUS]),
    ...all
      .filter(({ dot }) => !dot)
      .map(({ name, laptop }) => ({
        what: `Crossings in ${name}, which is too large for dot`,
        value: countCrossings(laptop.routes),
      })),
    ...fitRows("the gallery", gallery),
    ...(corpus ? fitRows("the corpus", real) : []),
    atMost("Processor time for a layout of up to 13 states, mean", total(dozens) / dozens.length, "ms", 100),
    { what: "The same, slowest", value: Math.round(Math.max(...dozens)), unit: "ms" },
    {
      what: "The slowest layout of all",
      value: Math.round(Math.max(...all.map(({ time }) => time))),
      unit: "ms",
    },
  ];
}
