/** What an application tells the host of a kind of file that it reads. */
import type { Records } from '../../store/records.js';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface TableColumn<Row> {
  /** The field, on the kind's screen, whose type, width and codes the cells must fit. */
  readonly field: keyof Row & string;
  readonly heading: string;
  /** Other headings that mean this column. */
  readonly aliases?: readonly string[];
  /** The file must have the column, and every row a value in it. */
  readonly required?: boolean;
}

export type Loaded = 'added' | 'changed' | 'unchanged';

/** A table of records. `load` goes through the same operations as the screens, and may refuse. */
export interface TableKind<Row> {
  readonly kind: string;
  readonly screen: string;
  readonly columns: readonly TableColumn<Row>[];
  /** Headings that the file may well have, and that mean nothing here. */
  readonly unread?: readonly string[];
  load(this: void, db: Records, row: Row): Loaded;
}

/** Any kind, as an application's features list it. */
export type ListedKind = TableKind<never>;

/** A file with a layout of its own. */
export interface FileFormat {
  readonly kind: string;
  /** Returns what to tell the user. */
  readonly read: (db: Records, file: SourceFile) => string[];
  readonly write: (db: Records, warn: (line: string) => void) => Generator<string>;
}

/** What settles a file that could be read in two ways. */
export interface ReadingOptions {
  readonly dates?: 'mdy' | 'dmy';
  readonly decimal?: 'point' | 'comma';
}
