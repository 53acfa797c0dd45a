// Generated from the screen files by `npm run build`. Do not edit.

export interface ALRT {
  id: 'ALRT';
  keys: object;
  shown: object;
  row: { raisedOn: string | null; text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'S' | 'C';
  action: never;
}

export interface AUDD {
  id: 'AUDD';
  keys: { entryNo: number | null };
  shown: { entryNo?: number | null; at: string | null; action: string | null; userId: string | null; terminal: string | null; screen: string | null; record: string | null; part: string | null };
  row: { column: string | null; before: string | null; after: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AUDT {
  id: 'AUDT';
  keys: { kind: string | null; number: string | null; userId: string | null };
  shown: { kind?: string | null; number?: string | null; userId?: string | null };
  row: { at: string | null; who: string | null; screen: string | null; action: string | null; record: string | null; part: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface CODES {
  id: 'CODES';
  keys: { topic: string | null; subject: string | null; now: string | null };
  shown: { topic: string | null; subject: string | null; help1: string | null; help2: string | null; present: string | null; now?: string | null };
  row: { code: string | null; meaning: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'S';
  action: never;
}

export interface HELP {
  id: 'HELP';
  keys: { topic: string | null; subject: string | null };
  shown: { topic: string | null; subject: string | null };
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface JOBL {
  id: 'JOBL';
  keys: { runNo: number | null };
  shown: { runNo?: number | null; job: string | null; runDate: string | null; status: string | null; userId: string | null; startedAt: string | null; endedAt: string | null };
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface JOBS {
  id: 'JOBS';
  keys: object;
  shown: { runDate?: string | null };
  row: { name: string | null; title: string | null; lastDate: string | null; status: string | null };
  entry: { runDate: string };
  rowEntry: object;
  addCode: never;
  rowCode: 'R';
  action: never;
}

export interface MENU {
  id: 'MENU';
  keys: object;
  shown: object;
  row: { command: string | null; title: string | null; purpose: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'S';
  action: never;
}

export interface PSWD {
  id: 'PSWD';
  keys: object;
  shown: { password?: string | null; newPassword?: string | null; confirm?: string | null };
  row: object;
  entry: { password: string; newPassword: string; confirm: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface SIGNON {
  id: 'SIGNON';
  keys: object;
  shown: { userId?: string | null; password?: string | null; hint: string | null; user1: string | null; user2: string | null; user3: string | null; user4: string | null; user5: string | null; newcomer: string | null };
  row: object;
  entry: { userId: string; password: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface SPLV {
  id: 'SPLV';
  keys: { printNo: number | null };
  shown: { printNo?: number | null; printedOn: string | null; userId: string | null };
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface SPOL {
  id: 'SPOL';
  keys: object;
  shown: object;
  row: { printNo: number | null; printedOn: string | null; report: string | null; title: string | null; userId: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface USER {
  id: 'USER';
  keys: { userId: string | null };
  shown: { userId?: string | null; name?: string | null; revoked?: string | null; password?: string | null; confirm?: string | null; passwordSetOn: string | null; temporary: string | null; failures: number | null };
  row: { role: string | null; granted: string | null; title: string | null };
  entry: { name: string; revoked: 'Y' | 'N'; password: string | null; confirm: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: 'G' | 'W';
  action: never;
}

export interface USRL {
  id: 'USRL';
  keys: { from: string | null };
  shown: { from?: string | null };
  row: { userId: string | null; name: string | null; status: string | null; roles: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface WHOS {
  id: 'WHOS';
  keys: { userId: string | null };
  shown: { userId?: string | null };
  row: { terminal: string | null; who: string | null; since: string | null; screen: string | null; idle: number | null; from: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}
