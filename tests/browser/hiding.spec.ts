import { expect, test } from "./playground.ts";

const fileOf = (actions: string[]) => ({
  name: "m.aut",
  content: `des (0,${actions.length},${actions.length})\n${actions.map((action, at) => `(${at},"${action}",0)\n`).join("")}`,
});

test("the switches write the `hide` line, and follow it", async ({ playground, page }) => {
  const box = (name: string | RegExp) => page.getByRole("checkbox", { name, exact: true });
  await playground.drop(fileOf(["a", "c(1)", "c(2)"]));
  await expect(playground.answer).toContainText("The 3 states");
  await playground.write("? classes");
  await box(/^c\(…\)/).check();
  await expect(playground.answer).toContainText("2 bisimilarity classes");
  expect(await playground.text()).toBe("hide c\n? classes");

  await playground.write("hide a, c(1)\n? classes");
  await expect(box("a")).toBeChecked();
  await expect(box(/^c\(…\)/)).toBeChecked({ indeterminate: true });
  await playground.button("Edit as text").click();
  await expect.poll(() => playground.text()).toMatch(/0 -a-> 0.*hide a/s);

  await playground.drop(fileOf(Array.from({ length: 300 }, (_, at) => `act${at}`)));
  await expect(playground.answer).toContainText("The 300 states");
  await page.getByRole("searchbox", { name: "Find an action" }).fill("t29");
  for (const key of ["Tab", "Tab", "Space", "ArrowRight", "Space", "End", "Space"])
    await page.keyboard.press(key);
  await expect.poll(() => playground.text()).toBe("hide act29, act290, act299\n? classes\n");
});
