const MAX_ITEMS = 20;

/** The newest few. A list in which some item has no date stays in its author's order. */
export function newestFirst<Item extends { date?: string }>(items: Item[]): Item[] {
  const sorted = items.every(({ date }) => date)
    ? items.toSorted((a, b) => Date.parse(b.date ?? '') - Date.parse(a.date ?? ''))
    : items;
  return sorted.slice(0, MAX_ITEMS);
}
