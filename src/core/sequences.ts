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

const BATCH = 50;

/** All the rows of a query that gives them a page at a time. No cursor stays open between pages. */
export function* inBatches<Row>(
  page: (after: Row | undefined, limit: number) => readonly Row[],
): Generator<Row> {
  let rows = page(undefined, BATCH);
  yield* rows;
  while (rows.length === BATCH) {
    rows = page(rows.at(-1), BATCH);
    yield* rows;
  }
}

/** Does a job's steps all at once. */
export function finish<Result>(steps: Generator<void, Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}
