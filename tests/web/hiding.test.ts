/** The switches' changes to the `hide` line. The core reads every text before and after. */
import { ChangeSet, Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { withHidden } from "../../web/app/hide-line.ts";
import { sessionOn } from "../api/session.ts";

const content = 'des (0,5,1)\n(0,"a",0)\n(0,"b|tau",0)\n(0,"c(1)",0)\n(0,"c(2)",0)\n(0,"x #y",0)\n';

test.each([
  ["", { a: true }, "hide a\n"],
  ["# Why\n\n? classes", { a: true, "x #y": true }, '# Why\nhide a, "x #y"\n\n? classes'],
  ["hide a # note", { b: true }, "hide a, b # note"],
  ["hide a", { a: true }, "hide a"],
  ["hide a\n? classes", { a: false }, "? classes"],
  ["hide a; ? classes", { a: false }, "? classes"],
  ["hide a\n? classes", { a: false, b: true }, "hide b\n? classes"],
  ["hide a, b", { b: false, c: true }, "hide a, c"],
  ["hide {a, b, c}", { a: false, c: false }, "hide {b}"],
  ["hide c(1), a", { c: true }, "hide a, c"],
  ["hide c(1), typo\nhide c\n", { c: false }, "hide typo\n"],
  ["hide a, # one\n  b, # two\n  c", { c: false }, "hide a, # one\n  b # two\n  "],
  ['hide "x #y",\n  a', { a: false, "x #y": false }, ""],
])("%j with %j becomes %j", (text, wanted, expected) => {
  const session = sessionOn("");
  session.attach([{ name: "m.aut", content }], {});
  const { groups, statements } = session.edit(text).hiding;
  expect(groups.map(({ name, size }) => `${name} ${size}`)).toEqual(["a 1", "b 1", "c 2", "x #y 1"]);
  const wishes = new Map(
    groups.filter(({ name }) => name in wanted).map((each) => [each, wanted[each.name]]),
  );
  const before = Text.of(text.split("\n"));
  const after = ChangeSet.of(withHidden(before, statements, wishes), text.length)
    .apply(before)
    .toString();
  expect(after).toBe(expected);
  expect(session.edit(after).errors).toEqual([]);
  session.close();
});
