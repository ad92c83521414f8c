/** A list that grows at its front and shares the rest, so that a reducer's states cost almost no memory. */
export type PersistentList<Item> =
  { readonly item: Item; readonly rest: PersistentList<Item>; readonly size: number } | undefined;

export const sizeOf = (list: PersistentList<unknown>): number => list?.size ?? 0;

export const push = <Item>(rest: PersistentList<Item>, item: Item): PersistentList<Item> => ({
  item,
  rest,
  size: sizeOf(rest) + 1,
});

/** The newest items, oldest first. */
export function newest<Item>(list: PersistentList<Item>, most = Infinity): Item[] {
  const items: Item[] = [];
  for (let link = list; link && items.length < most; link = link.rest) items.push(link.item);
  return items.reverse();
}

export function findNewest<Item>(
  list: PersistentList<Item>,
  wanted: (item: Item) => boolean,
): Item | undefined {
  for (let link = list; link; link = link.rest) if (wanted(link.item)) return link.item;
  return undefined;
}
