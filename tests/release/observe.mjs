/**
 * What a built package offers to programs, in a form that a later release must still match. Wording is left
 * out, because sentences and messages may improve.
 */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const withoutWording = ({ message, fix, ...place }) => place;

/** Every path into a JSON value with the type at its end, such as `left[].id: number`. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
  if (value === null || typeof value !== "object")
    return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, `${path}.${name}`));
}

/** An answer whole. Of its steps: each one's kind and depth, which fixes its number, and each kind's fields. */
function observeAnswer({ steps, ...answer }) {
  if (!steps) return answer;
  const fields = steps.flatMap((step) => fieldsOf(step, step.kind));
  return {
    ...answer,
    stepKinds: steps.map(({ kind, depth }) => `${kind}@${depth}`).join(" "),
    stepFields: Object.fromEntries(fields.map((field) => [field, true])),
  };
}

export const observeReport = ({ answers, errors, notices, ...rest }) => ({
  ...rest,
  answers: answers.map(observeAnswer),
  errors: errors.map(withoutWording),
});

/** The exit status of a command line with and without `--json`, and its report. */
export function observeCommand(dist, line, cwd) {
  const call = (...more) =>
    spawnSync(process.execPath, [join(dist, "cli.cjs"), ...line.split(" ").filter(Boolean), ...more], {
      cwd,
      encoding: "utf8",
    });
  const [plain, json] = [call(), call("--json")];
  const report = json.stdout.startsWith("{") ? observeReport(JSON.parse(json.stdout)) : null;
  return { status: plain.status, statusWithJson: json.status, report };
}

/** The names of the types that the package exports. */
export function exportedTypes(dist) {
  const folder = join(dist, "types", "protocol");
  const index = readFileSync(join(folder, "index.d.ts"), "utf8");
  return readdirSync(folder)
    .filter((file) => index.includes(`"./${file.replace(".d.ts", ".js")}"`))
    .flatMap((file) => [
      ...readFileSync(join(folder, file), "utf8").matchAll(/^export (?:type|interface) (\w+)/gm),
    ])
    .map(([, name]) => name)
    .sort();
}
