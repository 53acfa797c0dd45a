import { describe, expect, test } from 'vitest';
import { practiceHost } from '../../support/office.js';
import { financeCenter, OPEN_BILL } from './steps.js';

/** Debtor 900110007's first bill has a collection, adjustments, a claim, two letters and a sibling. */
const CLAIMED = 'AR00120 AG 900110007 92 503200032';
const option = (op, number) => op.path('ABCO').type('option', number).press();
const pressing = (op, ...keys) => keys.reduce((each, key) => each.press(key), op);

const ROUTES = {
  AR00110: ['PF9'],
  AR00120: [],
  AR00121: ['PF2'],
  AR00123: ['PF3'],
  AR00124: ['PF4'],
  AR00134: ['PF5'],
  AR00191: ['PF6'],
  AR00181: ['PF11'],
  AR00155: ['PF12'],
  AR00131: ['PF5', 'PF3'],
  AR00162: ['PF5', 'PF4'],
  AR00160: ['PF5', 'PF4', 'PF12'],
  AR00665: ['PF10'],
  AR00667: ['PF10', 'PF2'],
  AR00645: ['PF10', 'PF10'],
  AR00647: ['PF10', 'PF10', 'PF2'],
};

/** From the manual. `=` stays on the screen and moves to another page or record. */
const KEYS = {
  AR00110: { 2: 'AR00120', 10: 'AR00665' },
  AR00120: {
    2: 'AR00121',
    3: 'AR00123',
    4: 'AR00124',
    5: 'AR00134',
    6: 'AR00191',
    7: '=',
    8: '=',
    9: 'AR00110',
    10: 'AR00665',
    11: 'AR00181',
    12: 'AR00155',
  },
  AR00121: { 7: 'AR00120' },
  AR00123: { 7: '=', 8: '=', 9: 'AR00120' },
  AR00124: { 7: '=', 8: '=', 9: 'AR00120' },
  AR00134: { 3: 'AR00131', 4: 'AR00162', 7: '=', 8: '=', 9: 'AR00120' },
  AR00191: { 9: 'AR00120' },
  AR00181: { 7: '=', 8: '=', 9: 'AR00120' },
  AR00160: {},
  AR00131: { 5: 'AR00134', 7: '=', 8: '=' },
  AR00162: { 3: 'AR00131', 5: 'AR00134', 7: '=', 8: '=', 12: 'AR00160' },
  AR00155: { 7: '=', 8: '=' },
  AR00665: { 2: 'AR00667', 6: 'AR00110', 7: '=', 8: '=', 9: 'AR00120', 10: 'AR00645' },
  AR00667: { 10: 'AR00665' },
  AR00645: { 2: 'AR00647', 3: 'AR00665', 7: '=', 8: '=', 10: '=', 11: '=' },
  AR00647: { 2: 'AR00645', 7: '=', 8: '=' },
};

test('every documented key lands where the manual says, and no other key is taken', () => {
  const op = practiceHost().signOn('NFC1');
  for (const [screen, documented] of Object.entries(KEYS)) {
    const arrive = () => pressing(op.path(CLAIMED), ...ROUTES[screen]);
    for (let number = 1; number <= 24; number++) {
      const target = { 1: 'ABCO', ...documented }[number];
      const { screenId, message } = arrive().press(`PF${number}`);
      const landed = { screenId, isRefused: /^(GP0182|AB0001)/.test(message) };
      expect(landed, `PF${number} on ${screen}`).toEqual({
        screenId: target && target !== '=' ? target : screen,
        isRefused: !target,
      });
    }
    expect(arrive().press('Clear').screenId, `Clear on ${screen}`).toBe('MENU');
  }
});

test.each([
  [CLAIMED, [], 'billNo', 'PF8'],
  [`AR00123 ${OPEN_BILL}`, [], 'accountClass', 'PF8'],
  ['AR00155 900110003', [], 'billNo', 'PF8'],
  ['AR00181 526100019', [], 'period', 'PF8'],
  ['AR00124 417300028', [], 'controlNo', 'PF8'],
  ['AR00134 417300028', [], 'billDate', 'PF8'],
  ['AR00134 417300028', ['PF3'], 'collNo', 'PF8'],
  [CLAIMED, ROUTES.AR00162, 'processedOn', 'PF8'],
  [CLAIMED, ROUTES.AR00665, 'claimNo', 'PF8'],
  [CLAIMED, ROUTES.AR00645, 'sentOn', 'PF8'],
  [CLAIMED, ROUTES.AR00645, 'caseNo', 'PF11'],
  [CLAIMED, ROUTES.AR00647, 'address1', 'PF8'],
])('%s %j: %s moves on with %s, and back', (command, route, field, forward) => {
  const op = pressing(practiceHost().signOn('AGENCY2').path(command), ...route);
  const first = op.field(field);
  expect(op.press(forward).field(field)).not.toBe(first);
  expect(op.press(forward === 'PF8' ? 'PF7' : 'PF10').field(field)).toBe(first);
});

test.each(
  Object.entries({
    AR00110:
      'DEBTOR RECORD|DEBTOR NO|DEBTOR NAME|DEBTOR TYPE|DEBTOR ADDRESS|PF2 RECEIVABLE RECORD|PF10 CLAIM RECORD',
    AR00120:
      'BALANCES: RECVBL|PRINCIPAL|ADMIN COST|PAID:|PENALTIES|LAST PAY: AMOUNT|DELINQUENT: IND|CNT|ORIGINAL RECVBL AMT|BATCH NUMBER|UPDATE REF|TAPE BILL IND|PROCESSED: DATE|REGISTER: NUMBER|STATUS: CODE|REPAYMENT: IND|EFF DATE|PF4 ACCT W/COLLECT|PF12 EMPLOY INDEBT',
    AR00121:
      'RRR CODE|RA TYPE|GARNISH EST AMT|RRR MOD|CLAIMS IND|GARNISH PP AMT|ARB PROC|REC/CLAIMS DATE|YYPP TO GARNISH|PAYMENT REF|BILL AGING DT|INTEREST RT|LWOP EFF DATE|PAST DUE COUNT|DO CODE|CUSTOMER ALC|GOV|MOP|SF1080|ADMN|MINC|W2|FFIS|BILL FREQUENCY|LWOP-ACT-DUTY|OVERRIDE IND|RECVBL SRC IND|SYS-ACRONYM|HARDSHIP IND|PAYROLL REASON|ONLINE-BATCH|GAR MAJ/MIN|INVOLUN-PROC|REVIEWED',
    AR00123:
      'FY|AGCY|ACCT STA|OBJ CLS|TREA CAT|ACCT CLS|TREA SYM|TAS|BETC|BILL AMT|COLL AMT|ACCT DIST|PAGE 0001',
    AR00124: 'AGY|STAT|ACCTNG CLASS|BILLED|CONTROL|COLLECTED|PAGE 0001',
    AR00134:
      'BILL DATE|BILLING ALC|PRIOR BALANCE|AMT DR ADJ PRINCIPAL|COLLECTED AMT|AMT DR ADJ NOT PRIN|AMT CREDIT ADJ|CURRENT CHARGES|AMT PAST DUE|BILLED AMOUNT|DATE GRACE PERIOD BEGAN|GRACE PERIOD COUNT',
    AR00191: 'DESCRIPTION TEXT|FEWER HOURS|END OF RECEIVABLE DESCRIPTION RECORDS',
    AR00181: 'OBJ CLS|EMP/EXT AMT|SRC PROCESSED|CHG REF|CONT/ORG AMT|REG NO|HB/JV',
    AR00160: 'COLLECTIONS BY CHECK-ID|CHECK-ID NO|ENTER, COLLECTION',
    AR00131:
      'COLL NUMBER|REGISTER NUMBER|COLL TYPE|REGISTER TYPE|COLL DATE|COLL AMOUNT|BATCH TYPE|BATCH NUMBER|PENALTY AMOUNT|DATE PROCESSED|ADMIN COSTS PAID|CHECK-ID NO|INTEREST PAID|COLLECTION ALC',
    AR00162:
      'ADJUSTMENT TYPE|COLLECTION TYPE|SF5515 NUMBER|SF5515 DATE|DR/CR INDICATOR|VOUCHER NO|PRINT-ADJ-IND|PRINCIPAL AMOUNT|ADMIN COST AMOUNT|INTEREST AMOUNT|ADJ TEXT',
    AR00155:
      'SOCIAL SECURITY NUMBER|DEBTOR NUMBER|DEBTOR NAME|BILL NO|BATCH|RECVBL-BALANCE|PLACE AN "S" BY A RECORD',
    AR00665:
      'CLAIM NO:|TOP ACTION|INIT ACTION|FOLLOW UP|ACTION DUE|PAY PLAN AMT|TOP STATUS|CLAIM STATUS|REFERRED|RESOLVED|COLL AG|SAL OFF|TOP OFF|ADM OFF',
    AR00667: 'NOTIFY CREDIT RPT|FED.REC.CENTER NO|BOX:|YEAR|OFFSET TYPE|COLLECT INFO|TOP DESC:',
    AR00645:
      'TIN:|CASE-NO:|CASE TYPE:|DEBT-CLOSED:|DELETE:|ALIAS:|XSV INDICATOR:|ORIG DEBT:|DELINQ:|AGENCY:|TOP COLLECTED:|SEND LETTER:|NFC COLLECTED:|PAYMENT TYPE:|XSV COLLECTED:|JUDGEMENT:|TOP TRANSACTIONS|TRANS DATE|REFERRED DATA',
    AR00647:
      'CASE NO:|DEBT AMOUNT:|ADDRESS SOURCE:|DATE CREATED:|SEND LETTER:|DATE TO SEND:|PF2 RETURN TO TOP',
  }),
)('%s has its id and its pictured labels', (screen, labels) => {
  const { text } = pressing(practiceHost().signOn('NFC1').path(CLAIMED), ...ROUTES[screen]);
  expect([screen, ...labels.split('|')].filter((label) => !text.includes(label))).toEqual([]);
});

test('option 4 lists the two bills of 900110001, and S opens one', () => {
  const op = practiceHost()
    .signOn('AGENCY1')
    .path('abcoinq')
    .type('option', '4')
    .press()
    .type('tin', '900110001')
    .press();
  expect([op.column('billNo'), op.column('balance')]).toEqual([
    ['523106604', OPEN_BILL],
    ['.00', '1,200.00'],
  ]);
  expect(op.type('sel', 's').press().read('original balance lastAmount collType')).toEqual([
    '116.00',
    '.00',
    '116.00',
    '1',
  ]);
  expect(op.press('PF8').read('billNo balance delinquent')).toEqual([OPEN_BILL, '1,200.00', 'N']);
  expect(op.press('PF2').read('rate billedOn')).toEqual(['4.000', '01 01 26']);
});

test('options 1, 2 and 3 find their records, or say RECORD NOT FOUND', () => {
  const op = practiceHost().signOn('AGENCY1');
  const number = { dept: 'ag', debtorId: '900110001ER', system: '92' };
  expect(option(op, '1').fill(number).press().field('debtorName')).toBe('ROWAN T HALVORSEN');
  expect(op.type('system', '61').press().message).toMatch(/ RECORD NOT FOUND$/);
  expect(
    option(op, '2')
      .fill({ ...number, billNo: '503200032' })
      .press().message,
  ).toMatch(/ RECORD NOT FOUND$/);
  expect(op.type('billNo', '523106604').press().field('original')).toBe('116.00');
  expect(
    option(op, '3').type('checkId', '2512156451').press().read('screenId billNo amount'),
  ).toEqual(['AR00131', '523106604', '116.00']);
  expect(
    option(op, '3').type('checkId', '2507250072').press().read('screenId adjustmentType'),
  ).toEqual(['AR00162', '02']);
  expect(option(op, '3').type('checkId', '1').press().message).toMatch(/ RECORD NOT FOUND$/);
  expect(option(op, '4').type('tin', '900000000').press().message).toMatch(/ RECORD NOT FOUND$/);
  expect(op.path(`AR00121 ${OPEN_BILL}`).press('PF7').field('billNo')).toBe(OPEN_BILL);
});

test('one check over two bills is stepped through by its check id', () => {
  const desk = financeCenter();
  for (const billNo of [OPEN_BILL, '503200032']) desk.pay(billNo, '10', { collNo: '123456' });
  const op = option(desk.op, '3').type('checkId', '2601153456').press();
  expect([op.field('billNo'), op.press('PF8').field('billNo')]).toEqual([OPEN_BILL, '503200032']);
});

test('the practice debtors cover every status code', () => {
  const desk = financeCenter();
  const billNos = desk.office.store.all('SELECT billNo FROM abco_bill').map(({ billNo }) => billNo);
  const codes = new Set(billNos.map((billNo) => desk.read(billNo, 'statusCode')[0]));
  expect([...codes].sort().join(' ').trim()).toBe('CA CR DR FE HO HR SH WA WC WO WP');
});

describe('access', () => {
  test('without claims access, no route reaches a claims screen', () => {
    const op = practiceHost().signOn('AGENCY1');
    const tries = [
      () => op.path(CLAIMED).press('PF10'),
      () => op.path(CLAIMED).path('PF10'),
      () => op.path(CLAIMED).press('PF9').press('PF10'),
      ...[
        'AR00665',
        'AR00665 100032',
        'AR00645 900110007',
        'AR00667',
        'AR00647',
        'HELP AR00665',
      ].map((command) => () => op.path(command)),
      ...['5', '6'].map((number) => () => option(op, number)),
    ];
    for (const attempt of tries)
      expect([attempt().screenId, op.message]).toEqual([
        expect.not.stringMatching(/AR006/),
        expect.stringMatching(/NOT AUTHORIZED|NFC USE ONLY|NOT A COMMAND/),
      ]);
  });

  test("claims access opens a debtor's claims, but not options 5 and 6", () => {
    const op = practiceHost().signOn('AGENCY2');
    for (const number of ['5', '6']) expect(option(op, number).message).toMatch(/NFC USE ONLY/);
    for (const command of ['AR00665', 'AR00665 100032', 'AR00645', 'AR00645 900110007'])
      expect(op.path('MENU').path(command).screenId).toBe('MENU');
    expect(op.path(CLAIMED).press('PF10').find('claimNo').input).toBe(false);
    expect(op.press('PF7').message).toMatch(/NO PRIOR RECORD/);
    expect(op.press('PF10').find('tin').input).toBe(false);
  });

  test('the finance center has options 5 and 6', () => {
    const op = practiceHost().signOn('NFC1');
    expect(option(op, '5').type('claimNo', '100032').press().field('debtorName')).toBe(
      'CASTELLANE, PIERS',
    );
    expect(op.press('PF7').field('debtorName')).toBe('BRANDYWINE, OSKAR');
    expect(option(op, '6').type('tin', '900-11-0008').press().field('debtorName')).toBe(
      'QUILLFEATHER, MAUD',
    );
  });

  test('an agency keys nothing, and CAPS users see nothing', () => {
    const office = practiceHost();
    for (const command of 'ABDR ABBL ABCD ABCL ABAJ ABRA ABST ABWO ABOF ABRT'.split(' '))
      expect(office.signOn('AGENCY2').path(command).message).toMatch(/NOT AUTHORIZED/);
    expect(office.signOn('CENTRAL1').path('ABCO').message).toMatch(/NOT AUTHORIZED/);
  });
});

test('? on a code explains it, and nothing else can be typed there', () => {
  const op = practiceHost()
    .signOn('AGENCY1')
    .path('AR00120 AG 900110006 92 511300030')
    .at('statusCode');
  op.device.type('?');
  expect(op.press().text).toMatch('DR MEANS: REPAYMENT AGREEMENT IN DEFAULT');
  expect(op.select('S', 'code', 'CA').press().field('statusCode')).toBe('DR');
  expect(op.type('statusCode', 'CA').press().read('statusCode message')).toEqual([
    'DR',
    expect.stringMatching(/CANNOT BE CHANGED/),
  ]);
});

test('every look at a debtor is audited, without the SSN', () => {
  const office = practiceHost();
  const op = office.signOn('AGENCY2');
  for (const route of Object.values(ROUTES)) pressing(op.path(CLAIMED), ...route);
  const viewed = office.store.all(
    "SELECT DISTINCT screen FROM audit WHERE userId = 'AGENCY2' AND record = 'DEBTOR 7' AND part = 'VIEWED'",
  );
  expect(viewed.map(({ screen }) => screen).sort()).toEqual(
    Object.keys(ROUTES)
      .filter((id) => id !== 'AR00160')
      .sort(),
  );
  expect(
    JSON.stringify([
      office.store.all('SELECT * FROM audit'),
      office.store.all('SELECT * FROM spool_line'),
    ]),
  ).not.toMatch(/90011\d{4}/);
});
