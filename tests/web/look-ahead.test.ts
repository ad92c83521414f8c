import { expect, test } from "vitest";
import { geometricSum, productOf, sumOf } from "../../wasm/narration/arithmetic.ts";
import { loopAt, nearestRisk } from "../../web/views/distance/look-ahead.ts";
import { randomModel } from "../api/distance-models.mjs";
import { sessionOn } from "../api/session.ts";

function asked(text: string) {
  const session = sessionOn(text);
  const { answer } = session.answer(0);
  return { value: answer.value, asker: { detail: (kind, request) => session.detail(0, kind, request) } };
}

const RETRY = `idle -send-> 0.9 ok + 0.1 lost
lost -retry-> 0.9 ok + 0.1 fail
ok -ack-> idle
fail -err-> dead
idle2 -send-> 0.9 ok2 + 0.1 lost2
lost2 -retry-> 0.8 ok2 + 0.2 fail2
ok2 -ack-> idle2
fail2 -err-> dead
`;

test("fractions add and multiply exactly", () => {
  expect([sumOf([]), sumOf(["1/2", "1/3", "1/6"]), sumOf(["1/4", "-1/2"])]).toEqual(["0", "1", "-1/4"]);
  expect([productOf("2/3", "3/4"), productOf("0", "1/7"), geometricSum("3/4")]).toEqual(["1/2", "0", "4"]);
});

test("a loop through other pairs gives the equation of the distance", () => {
  const { asker, value } = asked(`${RETRY}? distance idle idle2`);
  expect(value).toBe("1/2");
  expect(loopAt(asker, ["idle", "idle2"], "1")).toMatchObject({
    back: "49/50",
    paid: "1/100",
    isIndirect: true,
  });
});

test("a pair that no mass comes back to has no loop", () => {
  const { asker } = asked(`s -a-> idle\nt -a-> idle2\n${RETRY}? distance s t`);
  expect(loopAt(asker, ["s", "t"], "1")).toBeUndefined();
});

test.each(["1", "9/10"])(
  "the engine's distance solves each loop's equation, with discount %s",
  (discount) => {
    let loops = 0;
    for (let seed = 1; seed <= 60; seed++) {
      const model = randomModel(5, 1 + (seed % 2), seed, true);
      const { asker, value } = asked(`${model}? distance 1 2 discount ${discount}`);
      const loop = value === "0" || value === "1" ? undefined : loopAt(asker, ["1", "2"], discount);
      if (!loop) continue;
      loops++;
      expect(productOf(loop.paid, geometricSum(loop.back)), model).toBe(value);
    }
    expect(loops).toBeGreaterThan(5);
  },
);

test("the risk behind a distance of 1 is mass that no coupling can match", () => {
  const { asker, value } = asked(`s -a-> A
t -a-> B
A -coin-> 1/3 tea + 2/3 milk
B -coin-> 1/4 tea2 + 3/4 milk2
tea -drink-> A
tea2 -drink-> B
milk -sip-> A
milk2 -sip-> B
? distance s t`);
  expect(value).toBe("1");
  expect(nearestRisk(asker, ["s", "t"])).toMatchObject({
    pair: ["A", "B"],
    mass: "1/12",
    end: { pair: ["tea", "milk2"] },
  });
});
