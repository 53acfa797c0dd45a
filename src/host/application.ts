/** The manifest through which an application plugs into the host. */
import type { IsoDate } from '../core/dates.js';
import type { Schema } from '../store/migrations.js';
import type { Records } from '../store/records.js';
import type { Bulk } from './bulk.js';
import type { FileFormat, ListedKind } from './exchange/kind.js';
import type { ListedProgram } from './program.js';

export interface Role {
  readonly id: string;
  readonly title: string;
  /** Roles that come with this one. */
  readonly includes?: readonly string[];
}

export interface JobContext {
  /** Its `today` is the run date. */
  readonly db: Records;
  readonly log: (line: string) => void;
  /** Has the next `yield` commit, before something that cannot be undone, such as writing a file. */
  readonly commitAtYield: () => void;
}

export interface Job {
  readonly name: string;
  readonly title: string;
  /** Who may start it from the JOBS screen. */
  readonly roles: readonly string[];
  readonly practiceOnly?: boolean;
  /** Whether an office would run it on this date. Training runs it when its calendar gets there. */
  readonly isDue?: (date: IsoDate) => boolean;
  /** Another application's job that this one is listed after. */
  readonly follows?: string;
  /**
   * Returns its closing line. The runner may commit at any `yield`, and others may then change
   * the data, so yield only between whole units of work and read each unit afresh.
   */
  readonly run: (context: JobContext) => Generator<void, string>;
}

/** A rule of an application's books. `faults` names each record that breaks it. */
export interface Check {
  readonly title: string;
  readonly faults: (db: Records) => string[];
}

export interface PracticeOptions {
  /** The practice database's first business date. */
  readonly today: IsoDate;
}

/** A screen that anyone may open on practice data without signing on. */
export interface WalkIn {
  readonly screen: string;
  /** Returns the user to sign them on as. */
  readonly admit: (db: Records) => string;
}

export interface Features {
  readonly programs: readonly ListedProgram[];
  readonly jobs: readonly Job[];
  readonly checks: readonly Check[];
  readonly walkIn?: WalkIn;
  /** Commands of the original that are not built, and what they are for. */
  readonly unoffered?: Readonly<Record<string, string>>;
  /** The kinds of file that `greenpath import` reads for it. */
  readonly kinds?: readonly ListedKind[];
  readonly formats?: readonly FileFormat[];
}

export interface Application extends Schema {
  readonly roles: readonly Role[];
  /** Loaded after the first screen is drawn, so that start-up does not grow with the product. */
  readonly features: () => Promise<Features>;
  readonly practice?: () => Promise<(db: Records, options: PracticeOptions) => void>;
  /** Its records in quantity, for `init --scale`. */
  readonly bulk?: () => Promise<Bulk>;
}
