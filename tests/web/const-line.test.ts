import { ChangeSet, Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { valueIn, withValue } from "../../web/components/program/const-line.ts";
import { sessionOn } from "../api/session.ts";

const PROGRAM = `dtmc
const int N;
const double p;
module walk
  x : [0..N];
  [] x<N -> p:(x'=x+1) + 1-p:true;
endmodule
`;

function read(text: string) {
  const session = sessionOn("");
  session.attach([{ name: "walk.pm", content: PROGRAM }], {});
  return { lines: Text.of(text.split("\n")), constants: session.edit(text).program.constants };
}

test.each([
  ["", "N", "3", "const N = 3\n"],
  ["# Title\n? classes", "p", "1/3", "# Title\nconst p = 1/3\n? classes"],
  ["? classes\nconst N = 3 # few\n", "p", "0.5", "? classes\nconst N = 3 # few\nconst p = 0.5\n"],
  ["const N = 1 + 2 # few\n", "N", "16", "const N = 16 # few\n"],
  ["const N = 2.5\n", "N", "2", "const N = 2\n"],
  ["const p = 1/0\n", "p", "1/02", "const p = 1/02\n"],
  ["const N = 3\n? classes", "N", "", "? classes"],
  ["const N = 3 # few\n? classes", "N", "", "# few\n? classes"],
  ["const N = 3, p = 1/2\n", "N", "", "const p = 1/2\n"],
  ["const N = 3, p = 1/2\n", "p", "", "const N = 3\n"],
  ["? classes\n", "p", "", "? classes\n"],
])("in %j, giving %s the value %j changes nothing else", (text, name, value, expected) => {
  const { lines, constants } = read(text);
  const changed = ChangeSet.of(withValue(lines, constants, name, value), text.length).apply(lines);
  expect(changed.toString()).toBe(expected);
  const again = read(expected);
  const constant = again.constants.find((each) => each.name === name);
  expect(valueIn(again.lines, constant)).toBe(value);
});
