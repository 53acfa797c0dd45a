import type { MaybePromise } from '../core/maybe-promise.js';
import { type Store, WriteLockNeeded } from './store.js';

/** Gives `work` the write lock, and its result only once its changes are durable. */
export type Writer = <Result>(work: () => Result) => MaybePromise<Result>;

/**
 * Runs `work` as one transaction. Most keys only read, so it is tried without the write lock
 * first; `work` must therefore change nothing outside the database.
 */
export function transact<Result>(
  store: Store,
  writer: Writer,
  work: () => Result,
): MaybePromise<Result> {
  try {
    return store.read(work);
  } catch (error) {
    if (error instanceof WriteLockNeeded) return writer(work);
    throw error;
  }
}

/** `transact` for a caller that may block while another process holds the lock. */
export function transactNow<Result>(store: Store, work: () => Result): Result {
  return transact(store, store.write.bind(store), work) as Result;
}
