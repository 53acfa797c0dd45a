/** What a pay run needs of ABCO: what to offset, and a way to post what it took. */
export { workOn } from './operations/aging.js';
export { collect, type Receipt } from './operations/collections.js';
export { offsetsFor } from './operations/offsets.js';
export type { Offset } from './rules/offsets.js';
