import { MODEL, type Panel } from "../views/common/picture.ts";

/** The values of an embed's `picture`, with the panels that each stands for. Pages keep them when a panel is renamed. */
export const NAMED_PICTURES: Record<string, string[]> = {
  model: [],
  network: ["The network", "The flow network", "The flow network and its cut", "Distance 0 is a lifting"],
  ribbons: ["The mass that moves", "The plan as ribbons"],
  table: ["The weight function", "The flow so far", "The transport table", "The coupling as a table"],
  classes: ["Class by class", "The classes", "The classes as a list"],
  scheduler: [MODEL.name],
  hull: ["The convex hull"],
  scores: ["The scores"],
  plot: ["Round by round"],
  quotient: ["The quotient"],
  formula: ["The formula", "The characteristic formula"],
  code: ["The code and its call stack", "Algorithm 1", "The algorithm", "The transport simplex"],
};

export function namedPicture(panels: Panel[], picture: string | undefined): Panel | undefined {
  const names =
    picture !== undefined && Object.hasOwn(NAMED_PICTURES, picture) ? NAMED_PICTURES[picture] : [];
  return panels.find(({ name, withModel }) => names?.includes(name) || (picture === "model" && withModel));
}
