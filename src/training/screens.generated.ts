// Generated from the screen files by `npm run build`. Do not edit.

export interface DATE {
  id: 'DATE';
  keys: { days: number | null; months: number | null };
  shown: { days?: number | null; months?: number | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface DONE {
  id: 'DONE';
  keys: object;
  shown: { question1: string | null; question2: string | null; prompt: string | null; answer?: string | null };
  row: object;
  entry: { answer: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface HINT {
  id: 'HINT';
  keys: object;
  shown: object;
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface ROLE {
  id: 'ROLE';
  keys: { userId: string | null };
  shown: { userId?: string | null };
  row: { rowUser: string | null; name: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'S';
  action: never;
}

export interface RSET {
  id: 'RSET';
  keys: object;
  shown: object;
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface TASK {
  id: 'TASK';
  keys: object;
  shown: object;
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface TRAS {
  id: 'TRAS';
  keys: { classId: string | null };
  shown: { classId?: string | null };
  row: { lesson: string | null; assigned: string | null; title: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'A' | 'U';
  action: never;
}

export interface TRCL {
  id: 'TRCL';
  keys: { classId: string | null; passwords: string | null };
  shown: { classId?: string | null; passMark?: number | null; passwords?: string | null };
  row: { traineeName?: string | null; traineeId?: string | null; password: string | null };
  entry: { passMark: number };
  rowEntry: { traineeName: string; traineeId: string | null };
  addCode: 'A';
  rowCode: 'P' | 'D';
  action: never;
}

export interface TRES {
  id: 'TRES';
  keys: { attemptNo: number | null };
  shown: { title: string | null; userId: string | null; modeText: string | null; score: number | null; passMark: number | null; verdict: string | null; time: string | null; keyCount: number | null; refusals: number | null; hints: number | null; drill: string | null; attemptNo?: number | null };
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface TRLV {
  id: 'TRLV';
  keys: { classId: string | null };
  shown: { classId?: string | null; text?: string | null };
  row: { traineeId: string | null; traineeName: string | null; lesson: string | null; atScreen: string | null; passed: string | null; state: string | null };
  entry: { text: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: 'W' | 'M' | 'R';
  action: 'tellAll' | 'resetAll';
}

export interface TRNG {
  id: 'TRNG';
  keys: object;
  shown: { seed?: number | null; told: string | null };
  row: { title: string | null; app: string | null; assigned: string | null; progress: string | null; score: number | null };
  entry: { seed: number | null };
  rowEntry: object;
  addCode: never;
  rowCode: 'S' | 'G' | 'T' | 'R';
  action: 'sandbox';
}

export interface TRRC {
  id: 'TRRC';
  keys: object;
  shown: { name?: string | null; userId?: string | null; title?: string | null; task1?: string | null; task2?: string | null; task3?: string | null; document1?: string | null; document2?: string | null; document3?: string | null; question?: string | null };
  row: object;
  entry: { name: string; userId: string; title: string; task1: string; task2: string | null; task3: string | null; document1: string | null; document2: string | null; document3: string | null; question: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface TRRS {
  id: 'TRRS';
  keys: { classId: string | null; traineeId: string | null };
  shown: { classId?: string | null; traineeId?: string | null };
  row: { attemptNo: number | null; userId: string | null; lesson: string | null; modeText: string | null; score: number | null; verdict: string | null; time: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'R';
  action: never;
}
