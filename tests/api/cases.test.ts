import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectClaims, expectField, expectMessage } from "./claims.ts";
import { cases, pbisim, tableAt } from "./product.ts";

test.each(readdirSync(cases).filter((name) => name.endsWith(".plts")))(
  "%s gives its stated results",
  (name) => expectClaims(readFileSync(join(cases, name), "utf8")),
);

test.each(tableAt(join(cases, "files.tsv")))(
  "pbisim $command gives $field $value",
  ({ command, field, value }) => {
    const { report, status } = pbisim([...command.split(" "), "--json"], { cwd: cases });
    if (field === "error") expectMessage(report.errors[0], value, command);
    else expectField(report.answers[0], field, value, command);
    expect(status).toBe(field === "error" ? 2 : Number(value === "false"));
  },
);
