import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectClaims, expectField } from "./claims.ts";
import { cases, pbisim, tableAt, wordsOf } from "./product.ts";

const documentsIn = (folder) =>
  readdirSync(join(cases, folder))
    .filter((name) => name.endsWith(".plts"))
    .map((name) => join(folder, name));

test.each([".", "notation", "weak"].flatMap(documentsIn))("%s gives its stated results", (name) =>
  expectClaims(readFileSync(join(cases, name), "utf8")),
);

describe.each([".", "files", "programs"])("in the folder %s", (folder) => {
  const cwd = join(cases, folder);
  test.each(tableAt(join(cwd, "files.tsv")))(
    "pbisim $command gives $field $value",
    ({ command, field, value }) => {
      const { report, status } = pbisim([...wordsOf(command), "--json"], { cwd });
      const [answer] = report.answers;
      const messages = report[`${field}s`]?.map(({ message }) => message);
      if (field === "error") expect(messages).toEqual([expect.stringMatching(value)]);
      else if (field === "notice") expect(messages).toContainEqual(expect.stringMatching(value));
      else expectField(field === "states" ? report.model : answer, field, value, command);
      expect(status).toBe(field === "error" ? 2 : Number(answer.holds === false));
    },
  );
});
