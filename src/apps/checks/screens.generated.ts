// Generated from the screen files by `npm run build`. Do not edit.

export interface CHKA {
  id: 'CHKA';
  keys: { provider: number | null; facility: number | null };
  shown: { provider?: number | null; facility?: number | null; name: string | null; parent?: number | null; parentFacility?: number | null; parentName: string | null; profit?: string | null };
  row: { capsId?: number | null; clientName: string | null };
  entry: { parent: number | null; parentFacility: number | null; profit: 'P' | 'N' | null };
  rowEntry: { capsId: number };
  addCode: 'A';
  rowCode: 'D';
  action: never;
}

export interface CHKC {
  id: 'CHKC';
  keys: { month: number | null; year: number | null };
  shown: { month?: number | null; year?: number | null; closeOn?: string | null; why?: string | null; openOn?: string | null };
  row: { monday: string | null; tuesday: string | null; wednesday: string | null; thursday: string | null; friday: string | null };
  entry: { closeOn: string | null; why: string | null; openOn: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface CHKD {
  id: 'CHKD';
  keys: { checkId: number | null };
  shown: { checkId?: number | null; checkStatus: string | null; statusOn: string | null; originText: string | null; provider: number | null; facility: number | null; payee: string | null; amount: number | null; mailTo: string | null; number: string | null; checkDate: string | null; clearedOn: string | null; county: number | null; voucher: number | null; madeOn: string | null; madeBy: string | null; remark: string | null };
  row: { kind: string | null; payNo: number | null; lineNo: number | null; rowCapsId: number | null; clientName: string | null; lineAmount: number | null; lineStatus: string | null; detail: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'S';
  action: never;
}

export interface CHKL {
  id: 'CHKL';
  keys: { provider: number | null; capsId: number | null; checkStatus: 'P' | 'L' | 'R' | 'I' | 'O' | 'C' | 'X' | null; number: string | null; payNo: number | null };
  shown: { provider?: number | null; capsId?: number | null; checkStatus?: string | null; number?: string | null; payNo?: number | null };
  row: { checkId: number | null; rowStatus: string | null; payee: string | null; county: number | null; amount: number | null; rowNumber: string | null; checkDate: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface CHKM {
  id: 'CHKM';
  keys: { provider: number | null; capsId: number | null };
  shown: { provider?: number | null; capsId?: number | null; number?: string | null; checkDate?: string | null; amount?: number | null; include?: string | null };
  row: { kind: string | null; payNo: number | null; lineNo: number | null; rowCapsId: number | null; clientName: string | null; lineAmount: number | null; rowCounty: number | null; detail: string | null };
  entry: { number: string; checkDate: string; amount: number | null; include: 'S' | 'A' };
  rowEntry: object;
  addCode: never;
  rowCode: 'I' | 'O';
  action: 'accept';
}

export interface CHKN {
  id: 'CHKN';
  keys: { checkId: number | null };
  shown: { checkId?: number | null; checkStatus: string | null; voucher: number | null; provider: number | null; facility: number | null; payee: string | null; amount: number | null; number?: string | null; checkDate?: string | null; clearedOn?: string | null };
  row: object;
  entry: { number: string | null; checkDate: string | null; clearedOn: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'resend';
}

export interface CHKO {
  id: 'CHKO';
  keys: object;
  shown: object;
  row: { county?: number | null; since: string | null };
  entry: object;
  rowEntry: { county: number };
  addCode: 'A';
  rowCode: 'D';
  action: never;
}

export interface CHKP {
  id: 'CHKP';
  keys: object;
  shown: { report?: string | null; beginDate?: string | null; endDate?: string | null; county?: number | null };
  row: object;
  entry: { report: 'FM0106' | 'FM0108'; beginDate: string; endDate: string; county: number | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface CHKR {
  id: 'CHKR';
  keys: { county: number | null };
  shown: { county?: number | null };
  row: { checkId: number | null; rowStatus: string | null; payee: string | null; rowCounty: number | null; amount: number | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: 'R' | 'U';
  action: never;
}

export interface CHKU {
  id: 'CHKU';
  keys: { provider: number | null; capsId: number | null };
  shown: { provider?: number | null; capsId?: number | null; reason?: string | null; rescheduledTo?: string | null };
  row: { kind: string | null; payNo: number | null; lineNo: number | null; rowCapsId: number | null; clientName: string | null; lineAmount: number | null; rowCounty: number | null; detail: string | null };
  entry: { reason: string | null; rescheduledTo: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: 'R' | 'S' | 'X';
  action: 'accept';
}

export interface CHKV {
  id: 'CHKV';
  keys: object;
  shown: { thisYear: number | null };
  row: { fiscalYear?: number | null; firstNo?: number | null; lastNo?: number | null; used: number | null; left: number | null };
  entry: object;
  rowEntry: { fiscalYear: number; firstNo: number; lastNo: number | null };
  addCode: 'A';
  rowCode: 'M' | 'D';
  action: never;
}

export interface CHKW {
  id: 'CHKW';
  keys: { county: number | null };
  shown: { county?: number | null };
  row: { checkId: number | null; statusText: string | null; age: number | null; payee: string | null; rowCounty: number | null; amount: number | null; cause: string | null; remedy: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface CHKX {
  id: 'CHKX';
  keys: { checkId: number | null };
  shown: { checkId?: number | null; checkStatus: string | null; number: string | null; provider: number | null; facility: number | null; payee: string | null; amount: number | null; action?: string | null; rescheduledTo?: string | null; reason?: string | null };
  row: { kind: string | null; payNo: number | null; lineNo: number | null; rowCapsId: number | null; clientName: string | null; lineAmount: number | null; lineStatus: string | null; detail: string | null };
  entry: { action: 'X' | 'R' | null; rescheduledTo: string | null; reason: string };
  rowEntry: object;
  addCode: never;
  rowCode: 'X' | 'R';
  action: 'accept';
}
