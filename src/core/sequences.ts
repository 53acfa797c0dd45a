/** The first `limit` things that `make` gives for the items, reading no more of them than it must. */
export function firstOf<Item, Made>(
  items: Iterable<Item>,
  limit: number,
  make: (item: Item) => Made | false | undefined,
): Made[] {
  const found: Made[] = [];
  for (const item of items) {
    const made = make(item);
    if (made && found.push(made) === limit) break;
  }
  return found;
}
