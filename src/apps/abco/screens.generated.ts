// Generated from the screen files by `npm run build`. Do not edit.

export interface ABAJ {
  id: 'ABAJ';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept: string | null; debtorId: string | null; system: string | null; debtorName: string | null; principal: number | null; interest: number | null; balance: number | null; penalty: number | null; admin: number | null; refundable: number | null; standing: string | null; action?: string | null; printed?: string | null; newPrincipal?: number | null; newInterest?: number | null; newPenalty?: number | null; newAdmin?: number | null; collection?: number | null; amount?: number | null; toBill?: string | null; voucherNo?: string | null; reason?: string | null; effect: string | null };
  row: { entryNo: number | null; entryOn: string | null; entryText: string | null; entryRef: string | null; entryCash: number | null; entryChange: number | null };
  entry: { action: 'DR' | 'CR' | 'BR' | 'RC' | 'DC' | 'RA' | 'RF'; printed: 'Y' | 'N'; newPrincipal: number | null; newInterest: number | null; newPenalty: number | null; newAdmin: number | null; collection: number | null; amount: number | null; toBill: string | null; voucherNo: string | null; reason: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'post';
}

export interface ABBL {
  id: 'ABBL';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept?: string | null; debtorId?: string | null; system?: string | null; standing: string | null; kind?: string | null; original?: number | null; period?: string | null; raType?: string | null; firstPeriod?: string | null; periods?: number | null; premium?: number | null; agencyShare?: number | null; voucherCode?: string | null; text1?: string | null; text2?: string | null; text3?: string | null };
  row: { fiscalYear?: string | null; agency?: string | null; station?: string | null; objectClass?: string | null; treasuryCategory?: string | null; accountClass?: string | null; symbol?: string | null; tas?: string | null; betc?: string | null; amount?: number | null };
  entry: { dept: string; debtorId: string; system: '16' | '61' | '91' | '92' | '01' | '02' | 'SX'; kind: 'SAL' | 'FEHB' | 'MAN' | 'LBB'; original: number | null; period: string | null; raType: '15' | '16' | '20' | '21' | '22' | '23' | '35' | '41' | '42' | '47' | '48' | '49' | '90' | '91' | '01' | '02' | '03' | '04' | '05' | '06' | '07' | null; firstPeriod: string | null; periods: number | null; premium: number | null; agencyShare: number | null; voucherCode: string | null; text1: string; text2: string | null; text3: string | null };
  rowEntry: { fiscalYear: string | null; agency: string | null; station: string; objectClass: string; treasuryCategory: 'WC' | 'GA' | 'GF' | null; accountClass: string; symbol: string | null; tas: string | null; betc: string | null; amount: number | null };
  addCode: 'A';
  rowCode: 'M' | 'D';
  action: never;
}

export interface ABCD {
  id: 'ABCD';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept: string | null; debtorId: string | null; system: string | null; debtorName: string | null; principal: number | null; interest: number | null; balance: number | null; penalty: number | null; admin: number | null; refundable: number | null; standing: string | null; chargeInterest?: string | null; chargePenalty?: string | null; chargeAdmin?: string | null; rrr?: string | null; rrrMod?: string | null; arbProc?: string | null; arb?: string | null; sf1080?: string | null; ffis?: string | null; paymentRef?: string | null; activeDuty?: string | null; doCode?: string | null; customerAlc?: string | null; recordCenter?: string | null; recordBox?: string | null; recordYear?: string | null };
  row: object;
  entry: { chargeInterest: 'Y' | 'N'; chargePenalty: 'Y' | 'N'; chargeAdmin: 'Y' | 'N'; rrr: '0' | '1' | '2' | '3' | '4' | '8' | '9' | 'A' | 'B' | 'C' | 'D' | 'G' | 'J'; rrrMod: string | null; arbProc: string | null; arb: string | null; sf1080: 'Y' | 'N'; ffis: 'C' | 'F'; paymentRef: string | null; activeDuty: '1' | '2' | '3' | null; doCode: string | null; customerAlc: string | null; recordCenter: string | null; recordBox: string | null; recordYear: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface ABCL {
  id: 'ABCL';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept: string | null; debtorId: string | null; system: string | null; debtorName: string | null; principal: number | null; interest: number | null; balance: number | null; penalty: number | null; admin: number | null; refundable: number | null; standing: string | null; amount?: number | null; collType?: string | null; collector?: string | null; collNo?: string | null; receivedOn?: string | null; alc?: string | null; period?: string | null; effect: string | null };
  row: { entryNo: number | null; entryOn: string | null; entryText: string | null; entryRef: string | null; entryCash: number | null; entryChange: number | null };
  entry: { amount: number; collType: '1' | '3' | '5' | '7'; collector: 'NFC' | 'TOP' | 'XSV'; collNo: string; receivedOn: string | null; alc: string | null; period: string | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'post';
}

export interface ABCO {
  id: 'ABCO';
  keys: object;
  shown: { option?: string | null };
  row: object;
  entry: { option: '1' | '2' | '3' | '4' | '5' | '6' };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface ABDR {
  id: 'ABDR';
  keys: { dept: string | null; debtorId: string | null; system: '16' | '61' | '91' | '92' | '01' | '02' | 'SX' | null };
  shown: { dept?: string | null; debtorId?: string | null; system?: string | null; auditName: string | null; lastName?: string | null; firstName?: string | null; initial?: string | null; alias?: string | null; debtorType?: string | null; address1?: string | null; address2?: string | null; city?: string | null; state?: string | null; zip?: string | null; agency?: string | null; office?: string | null; standing?: string | null; disposablePay?: number | null };
  row: object;
  entry: { lastName: string; firstName: string | null; initial: string | null; alias: string | null; debtorType: '1' | '2' | '3' | '4' | '5'; address1: string; address2: string | null; city: string; state: string; zip: string; agency: string; office: string | null; standing: 'A' | 'L' | 'S' | 'D'; disposablePay: number | null };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface ABOF {
  id: 'ABOF';
  keys: { tin: string | null; period: string | null; disposablePay: number | null };
  shown: { tin?: string | null; period?: string | null; disposablePay?: number | null; ceiling: number | null; total: number | null };
  row: { billNo: string | null; kind: string | null; balance: number | null; amount: number | null; basis: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface ABRA {
  id: 'ABRA';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept: string | null; debtorId: string | null; system: string | null; debtorName: string | null; principal: number | null; interest: number | null; balance: number | null; penalty: number | null; admin: number | null; refundable: number | null; standing: string | null; repayment: string | null; terms: string | null; installment?: number | null; firstDue?: string | null; consent?: string | null; hardship?: string | null; reviewedOn?: string | null; official?: string | null; effect: string | null };
  row: object;
  entry: { installment: number; firstDue: string | null; consent: 'Y' | 'N'; hardship: 'Y' | 'N'; reviewedOn: string | null; official: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'post';
}

export interface ABRT {
  id: 'ABRT';
  keys: object;
  shown: object;
  row: { effectiveOn?: string | null; rate?: number | null };
  entry: object;
  rowEntry: { effectiveOn: string; rate: number };
  addCode: 'A';
  rowCode: 'M' | 'D';
  action: never;
}

export interface ABST {
  id: 'ABST';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept: string | null; debtorId: string | null; system: string | null; debtorName: string | null; principal: number | null; interest: number | null; balance: number | null; penalty: number | null; admin: number | null; refundable: number | null; standing: string | null; action?: string | null; reason?: string | null; effect: string | null };
  row: { notedOn: string | null; notedBy: string | null; noted: string | null; note: string | null };
  entry: { action: 'HO' | 'SH' | 'WA' | 'HR' | 'RL' | 'WP' | 'CA' | 'OY' | 'ON' | 'BF' | 'BX' | 'BD'; reason: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'post';
}

export interface ABWO {
  id: 'ABWO';
  keys: { billNo: string | null };
  shown: { billNo?: string | null; dept: string | null; debtorId: string | null; system: string | null; debtorName: string | null; principal: number | null; interest: number | null; balance: number | null; penalty: number | null; admin: number | null; refundable: number | null; standing: string | null; kind?: string | null; amount?: number | null; reason?: string | null; effect: string | null };
  row: { entryNo: number | null; entryOn: string | null; entryText: string | null; entryRef: string | null; entryCash: number | null; entryChange: number | null };
  entry: { kind: 'P' | 'N' | 'C'; amount: number | null; reason: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'post';
}

export interface AR00110 {
  id: 'AR00110';
  keys: { dept: string | null; debtorId: string | null; system: '16' | '61' | '91' | '92' | '01' | '02' | 'SX' | null };
  shown: { dept?: string | null; debtorId?: string | null; system?: string | null; debtorName: string | null; debtorType: string | null; address1: string | null; address2: string | null; cityLine: string | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'receivable' | 'claim';
}

export interface AR00120 {
  id: 'AR00120';
  keys: { dept: string | null; debtorId: string | null; system: '16' | '61' | '91' | '92' | '01' | '02' | 'SX' | null; billNo: string | null };
  shown: { dept?: string | null; debtorId?: string | null; system?: string | null; billNo?: string | null; refundNote: string | null; balance: number | null; original: number | null; principal: number | null; interest: number | null; batchNo: string | null; penalty: number | null; updatedBy: string | null; updatedOn: string | null; updatedAt: string | null; admin: number | null; tapeBill: string | null; paidInterest: number | null; enteredOn: string | null; paidPenalty: number | null; enteredAt: string | null; paidAdmin: number | null; registerNo: string | null; lastAmount: number | null; registerType: string | null; collType: string | null; statusCode: string | null; lastOn: string | null; statusOn: string | null; delinquent: string | null; repayment: string | null; delinquentCount: number | null; agreedOn: string | null; delinquentOn: string | null; planFrom: string | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'prior' | 'later' | 'claim';
}

export interface AR00121 {
  id: 'AR00121';
  keys: { billNo: string | null };
  shown: { dept: string | null; debtorId: string | null; system: string | null; billNo: string | null; rrr: string | null; raType: string | null; garnishEstimate: number | null; rrrMod: string | null; claimsInd: string | null; garnishAmount: number | null; arbProc: string | null; recordedOn: string | null; garnishPeriod: string | null; paymentRef: string | null; billedOn: string | null; rate: number | null; leaveFrom: string | null; demandCount: number | null; doCode: string | null; customerAlc: string | null; government: string | null; method: string | null; sf1080: string | null; chargeInterest: string | null; chargePenalty: string | null; arb: string | null; chargeAdmin: string | null; minc: string | null; w2: string | null; continuity: string | null; estimate: string | null; ffis: string | null; frequency: string | null; activeDuty: string | null; override: string | null; source: string | null; origin: string | null; hardship: string | null; payrollReason: string | null; automated: string | null; hardshipOn: string | null; size: string | null; involuntary: string | null; hardshipReviewedOn: string | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00123 {
  id: 'AR00123';
  keys: { billNo: string | null };
  shown: { billNo: string | null };
  row: { acctType: string | null; fiscalYear: string | null; agency: string | null; station: string | null; objectClass: string | null; treasuryCategory: string | null; accountClass: string | null; symbol: string | null; tas: string | null; betc: string | null; billed: number | null; collected: number | null; distribution: number | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00124 {
  id: 'AR00124';
  keys: { billNo: string | null };
  shown: { billNo: string | null };
  row: { acctType: string | null; agency: string | null; station: string | null; accountClass: string | null; objectClass: string | null; billed: number | null; controlNo: string | null; collected: number | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00131 {
  id: 'AR00131';
  keys: { entryNo: number | null; byCheck: string | null };
  shown: { billNo: string | null; billDate: string | null; collNo: string | null; registerNo: string | null; collType: string | null; registerType: string | null; collDate: string | null; amount: number | null; batchType: string | null; batchNo: string | null; penalty: number | null; processedOn: string | null; admin: number | null; checkId: string | null; interest: number | null; alc: string | null; entryNo?: number | null; byCheck?: string | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'prior' | 'later';
}

export interface AR00134 {
  id: 'AR00134';
  keys: { billNo: string | null; month: number | null };
  shown: { dept: string | null; debtorId: string | null; system: string | null; billNo: string | null; billDate: string | null; billingAlc: string | null; priorBalance: number | null; debitPrincipal: number | null; collected: number | null; debitOther: number | null; credited: number | null; currentCharges: number | null; pastDue: number | null; billed: number | null; graceOn: string | null; graceCount: string | null; month?: number | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'collection' | 'adjustment' | 'prior' | 'later';
}

export interface AR00155 {
  id: 'AR00155';
  keys: { tin: string | null };
  shown: { tin?: string | null };
  row: { debtorNo: string | null; debtorName: string | null; billNo: string | null; batchNo: string | null; balance: number | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00160 {
  id: 'AR00160';
  keys: object;
  shown: { checkId?: string | null };
  row: object;
  entry: { checkId: string };
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00162 {
  id: 'AR00162';
  keys: { entryNo: number | null };
  shown: { billNo: string | null; billDate: string | null; adjustmentType: string | null; registerNo: string | null; collNo: string | null; registerType: string | null; collDate: string | null; collType: string | null; batchNo: string | null; debitVoucher: string | null; batchType: string | null; debitVoucherOn: string | null; side: string | null; voucherNo: string | null; printed: string | null; checkId: string | null; principal: number | null; refundable: number | null; penalty: number | null; processedOn: string | null; admin: number | null; interest: number | null; text: string | null; reason: string | null; entryNo?: number | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'collection' | 'prior' | 'later';
}

export interface AR00181 {
  id: 'AR00181';
  keys: { billNo: string | null };
  shown: { dept: string | null; debtorId: string | null; system: string | null; billNo: string | null };
  row: { objectClass: string | null; premium: number | null; sourceOn: string | null; period: string | null; agencyShare: number | null; registerNo: string | null; voucherCode: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00191 {
  id: 'AR00191';
  keys: { billNo: string | null };
  shown: { dept: string | null; debtorId: string | null; system: string | null; billNo: string | null };
  row: { text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}

export interface AR00645 {
  id: 'AR00645';
  keys: { tin: string | null; claimNo: number | null };
  shown: { tin?: string | null; caseNo: string | null; caseType: string | null; closed: string | null; debtorName: string | null; deleted: string | null; alias: string | null; crossServicing: string | null; original: number | null; delinquentOn: string | null; agency: string | null; topCollected: number | null; billedOn: string | null; nfcCollected: number | null; paymentType: string | null; xsvCollected: number | null; judgement: string | null; claimNo?: number | null };
  row: { transType: string | null; sentOn: string | null; action: string | null; text: string | null };
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'prior' | 'later';
}

export interface AR00647 {
  id: 'AR00647';
  keys: { claimNo: number | null; letterNo: number | null };
  shown: { tin: string | null; caseNo: string | null; debtorName: string | null; address1: string | null; address2: string | null; amount: number | null; cityLine: string | null; addressSource: string | null; reason1: string | null; reason2: string | null; reason3: string | null; createdOn: string | null; sent: string | null; sendOn: string | null; claimNo?: number | null; letterNo?: number | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'prior' | 'later';
}

export interface AR00665 {
  id: 'AR00665';
  keys: { claimNo: number | null };
  shown: { claimNo?: number | null; debtorName: string | null; billNo: string | null; dept: string | null; debtorId: string | null; system: string | null; principal: number | null; topActionOn: string | null; planAmount: number | null; interest: number | null; firstActionOn: string | null; agreedOn: string | null; penalty: number | null; followUpOn: string | null; topStatus: string | null; admin: number | null; actionDueOn: string | null; topOn: string | null; claimStatus: string | null; referred: number | null; referredOn: string | null; collected: number | null; collectedOn: string | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: 'prior' | 'later';
}

export interface AR00667 {
  id: 'AR00667';
  keys: { claimNo: number | null };
  shown: { claimNo: number | null; debtorName: string | null; billNo: string | null; dept: string | null; debtorId: string | null; system: string | null; creditReport: string | null; claimStatus: string | null; recordCenter: string | null; recordBox: string | null; recordYear: string | null; offsetType: string | null; topCycle: string | null; topDescription: string | null };
  row: object;
  entry: object;
  rowEntry: object;
  addCode: never;
  rowCode: never;
  action: never;
}
