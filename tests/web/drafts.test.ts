import { expect, test } from "vitest";
import { Drafts } from "../../web/state/storage/drafts.ts";

/** Its entries are its own keys, as those of a browser's storage are. */
function storageOver(entries, { room = Number.POSITIVE_INFINITY, onWrite = () => {} } = {}) {
  return Object.setPrototypeOf(entries, {
    getItem: (key) => entries[key] ?? null,
    setItem(key, value) {
      if (Object.values({ ...entries, [key]: value }).join("").length > room)
        throw new DOMException("", "QuotaExceededError");
      entries[key] = value;
      onWrite((other) => other.setItem(key, value));
    },
    removeItem(key) {
      delete entries[key];
      onWrite((other) => other.removeItem(key));
    },
  });
}

const textsIn = (drafts) => drafts.list().map(({ snapshot }) => snapshot.text);

test("two tabs keep their work, though neither has seen the other's write", () => {
  const shared = storageOver({});
  const first = new Drafts(() => shared).save({ text: "shared" }, undefined);
  const writes = [];
  for (const text of ["one", "two"]) {
    const view = storageOver({ ...shared }, { onWrite: (write) => writes.push(write) });
    new Drafts(() => view).save({ text }, first);
  }
  for (const write of writes) write(shared);
  expect(textsIn(new Drafts(() => shared)).sort()).toEqual(["one", "two"]);
});

test("a draft that fills most of the storage can still be edited, and a larger one waits in the page", () => {
  const storage = storageOver({}, { room: 1500 });
  const drafts = new Drafts(() => storage);
  const [a, b, c] = ["a".repeat(1000), "b".repeat(1000), "c".repeat(2000)];
  let draft = drafts.save({ text: b }, drafts.save({ text: a }, undefined));
  expect([drafts.trouble, textsIn(drafts)]).toEqual([undefined, [b]]);
  draft = drafts.save({ text: c }, draft);
  expect([drafts.trouble, textsIn(drafts), textsIn(new Drafts(() => storage))]).toEqual(["full", [c], [b]]);
  drafts.save({ text: "short" }, draft);
  expect([drafts.trouble, drafts.hasUnsaved, textsIn(drafts)]).toEqual([undefined, false, ["short"]]);
});
