/** A list that grows at its front and shares the rest, so that a reducer's states cost almost no memory. */
export type Chain<Item> =
  { readonly item: Item; readonly rest: Chain<Item>; readonly size: number } | undefined;

export const sizeOf = (chain: Chain<unknown>): number => chain?.size ?? 0;

export const push = <Item>(rest: Chain<Item>, item: Item): Chain<Item> => ({
  item,
  rest,
  size: sizeOf(rest) + 1,
});

/** The newest items, oldest first. */
export function newest<Item>(chain: Chain<Item>, most = Infinity): Item[] {
  const items: Item[] = [];
  for (let link = chain; link && items.length < most; link = link.rest) items.push(link.item);
  return items.reverse();
}

export function findNewest<Item>(chain: Chain<Item>, wanted: (item: Item) => boolean): Item | undefined {
  for (let link = chain; link; link = link.rest) if (wanted(link.item)) return link.item;
  return undefined;
}
