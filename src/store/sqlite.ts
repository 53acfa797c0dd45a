import { createRequire } from 'node:module';
import type BetterSqlite from 'better-sqlite3';

// Importing a CommonJS package from a module makes Node scan it first, which delays start-up.
export const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof BetterSqlite;
