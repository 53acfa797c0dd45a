/** More than the days of a century, and little beside a server's memory. */
const MOST_KEYS = 50_000;

/** For a pure function that is called often with few arguments. */
export function remembered<Key, Result extends object | string | number>(
  work: (key: Key) => Result,
): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      if (known.size === MOST_KEYS) known.clear();
      result = work(key);
      known.set(key, result);
    }
    return result;
  };
}
