/** All that the host and a front end say to each other. Addresses count cells from 0. */
import type { MaybePromise } from '../core/maybe-promise.js';

export const ROWS = 24;
export const COLUMNS = 80;
export const CELLS = ROWS * COLUMNS;

export const COLOURS = ['blue', 'red', 'pink', 'green', 'turquoise', 'yellow', 'white'] as const;
export type Colour = (typeof COLOURS)[number];

export type AttentionKey = 'Enter' | 'Clear' | `PF${number}` | `PA${number}`;

/** A 3270 field. Its attribute takes the cell before `address`; cells after `text` are empty. */
export interface ScreenField {
  readonly address: number;
  readonly length: number;
  readonly text: string;
  readonly input: boolean;
  readonly numeric?: boolean;
  readonly hidden?: boolean;
  readonly intense?: boolean;
  /** Without one, the terminal shows the base colour for `input` and `intense`. */
  readonly colour?: Colour;
  readonly highlight?: 'underline' | 'reverse';
  readonly name?: string;
  /** Which of the repeating rows it is on, from 0. */
  readonly row?: number;
}

export interface Screen {
  readonly id: string;
  /** The fixed text: the same array each time this screen is shown. */
  readonly labels: readonly ScreenField[];
  readonly fields: readonly ScreenField[];
  readonly cursor: number;
  readonly alarm: boolean;
}

export type Reply =
  /** Erase the display and show this. */
  | { readonly kind: 'screen'; readonly screen: Screen }
  /** Rewrite one field, and leave the cursor and unsent typing alone. */
  | { readonly kind: 'notice'; readonly field: ScreenField }
  | { readonly kind: 'end' };

export interface ChangedField {
  readonly address: number;
  readonly text: string;
}

/** Clear and the PA keys send no fields. */
export interface Input {
  readonly key: AttentionKey;
  readonly cursor: number;
  readonly fields: readonly ChangedField[];
}

export function sendsFields(key: AttentionKey): boolean {
  return key === 'Enter' || key.startsWith('PF');
}

/** One terminal's conversation with the host. Wait for each reply before sending again. */
export interface Conversation {
  readonly screen: Screen;
  submit(input: Input): MaybePromise<Reply>;
}
