import { appendFileSync } from 'node:fs';
import { showable } from '../core/text.js';

const SSN = /\b\d{3}-?\d{2}-?(\d{4})\b/g;

export function logFileOf(databaseFile: string): string {
  return `${databaseFile}.log`;
}

/** Appends to the log beside the database, with anything shaped like an SSN masked. */
export function errorLog(databaseFile: string): (entry: string) => void {
  return (entry) => {
    const text = entry.replace(SSN, '*****$1').split('\n').map(showable).join('\n');
    try {
      appendFileSync(logFileOf(databaseFile), `${new Date().toISOString()} ${text}\n`, {
        mode: 0o600,
      });
    } catch {
      // A full disk stops the log too. The operator has been told on the screen.
    }
  };
}
