import { describe, expect, test } from 'vitest';
import { openOffice, practiceHost } from '../../support/office.js';
import { approveAndPost, COCONUT, keyPayment, onPaya, statusOf } from './steps.js';

const LINE = 'lineNo service beginDate endDate units unitType rate owed paid rowStatus';
const JULY = { beginDate: '7/1/14', endDate: '7/31/14' };

test('CBPD 1234 is the pictured payment, with every pictured label', () => {
  const op = practiceHost().signOn('CENTRAL1').path('CBPD 1234');
  expect(op.read('screenId mode payNo status statusText date total').join('|')).toBe(
    'CAFSCBPD|MODIFY|000001234|P|POSTED|07/01/2014|543.60',
  );
  expect(op.read('provider facility providerName city').join('|')).toBe(
    '0001054|001|FINKLE FOSTER HOME|HELENA',
  );
  expect(op.read('capsId county clientName amendment').join('|')).toBe(
    '00001266|00|COCONUT, CHRISTOPHER|000',
  );
  expect(op.read(LINE).join(' ')).toBe(
    '1 PFRS1 05/16/2014 06/14/2014 30 DAY 18.12 543.60 543.60 P',
  );
  expect(op.read('notify release releasedBy releasedOn').join(' ')).toBe('N A C74150A 07/01/2014');
  const labels = `CLIENT-BASED PAYMENT DETAIL|USER ID :|PAGE NO:|PAY NO:|STATUS:|DATE:|TOTAL:|PROV NO:|NAME:|CITY:
    |CAPS ID:|CONTRACT:|AMENDMENT:|TYPE:|INVOICE RECEIVED DATE:|TO SELECT, ENTER A=ADD, M=MODIFY(ADJUST), OR I=INQUIRE
    |LINE|SVC|PAYMENT PERIOD|UNIT|SEL|ITM|CODE|BEGIN DATE|END DATE|TYP|RATE|AMT OWED|AMT PAID|STS
    |NOTIFY CENTRAL OFFICE:|FISCAL/CENTRAL OFFICE COMMENTS:|RELEASE:|BY:|DATE RELEASED:|RELEASER'S COMMENTS:|SHIFT+F1=ACCEPT`;
  for (const label of labels.split('|')) expect(op.text).toContain(label.trim());
});

test('payment 2715 has 184 days and the 91 before them', () => {
  const op = practiceHost().signOn('VIEWER1').path('CBPD 2715');
  expect(op.read('statusText date total')).toEqual(['APPROVED', '01/14/2007', '4,974.75']);
  expect(op.read(LINE, 0).join(' ')).toBe(
    '1 PFRS1 07/01/2006 12/31/2006 184 DAY 18.09 3,328.56  A',
  );
  expect(op.read(LINE, 1).join(' ')).toBe('2 PFRS1 04/01/2006 06/30/2006 91 DAY 18.09 1,646.19  A');
});

test('payment 3001 goes through the seven steps to posting, and survives a restart', () => {
  const office = practiceHost();
  const op = office.signOn('WORKER1').path('CBPD 3001');
  expect(op.read('statusText endDate units total')).toEqual([
    'UNAPPROVED',
    '03/31/2009',
    '31',
    '561.72',
  ]);
  expect(op.message).toMatch(/LINE 1: THE CHILD LEFT/);
  op.fill({ sel: 'M', endDate: '3/27/09', units: '27' }).press();
  expect([op.message, op.wrong]).toEqual([
    'FS100204 THE CHILD LEFT ON 03/27/2009. PAY ONLY THROUGH 03/26/2009',
    ['endDate[0]'],
  ]);
  op.fill({ endDate: '3/26/09', units: '26' }).press();
  expect([op.cursor, ...op.read('owed status')]).toEqual(['total', '471.12', 'I']);
  expect(op.type('total', '471.12').press().press('PF13').field('statusText')).toBe('UNAPPROVED');
  approveAndPost(office, 3001);
  office.store.close();

  const restarted = openOffice(office.file);
  const viewer = restarted.signOn('VIEWER1').path('CBPD 3001');
  expect(viewer.read('statusText total paid releasedBy')).toEqual([
    'POSTED',
    '471.12',
    '471.12',
    'CENTRAL1',
  ]);
  expect(viewer.path('PAFD').read('source amount')).toEqual(['GFO', '471.12']);
  expect(restarted.faults()).toEqual([]);
});

test('the practice data has every status', () => {
  const op = practiceHost().signOn('VIEWER1');
  for (const status of 'IUAHDRPM')
    expect(op.path(`CBPL * * ${status}`).field('rowStatus')).toBe(status);
});

test('a browse-only user is told so, and can change nothing', () => {
  const office = practiceHost();
  const op = office.signOn('VIEWER1').path('CBPD 3201');
  const browse = 'FS900569 YOU ARE AUTHORIZED TO BROWSE THIS DATA ONLY';
  expect(op.read('mode message')).toEqual(['INQUIRE', browse]);
  expect(op.fields.filter((field) => field.input).map((field) => field.name)).toEqual([
    'payNo',
    'sel',
    'path',
  ]);
  expect(op.press('PF13').message).toBe(browse);
  expect(op.type('sel', 'D').press().message).toBe(browse);
  expect(op.type('sel', 'M').path('PAFD').message).toBe(browse);
  expect(onPaya(op, 'A', 3202).message).toBe(browse);
  expect(statusOf(office, 3202)).toBe('U');
});

describe('a line', () => {
  test('takes its days, unit and rate from its dates and span', () => {
    const op = keyPayment(practiceHost().signOn('WORKER1'), COCONUT, JULY, '$561.72');
    expect(op.read(`payNo status ${LINE}`).join(' ')).toBe(
      '000003226 U 1 PFRS1 07/01/2014 07/31/2014 31 DAY 18.12 561.72  U',
    );
  });

  test.each([
    [{ beginDate: '5/15/14', endDate: '5/15/14' }, /BEGINS 05\/16\/2014/, 'beginDate'],
    [{ beginDate: '7/2/14', endDate: '7/1/14' }, /BEFORE BEGIN DATE/, 'endDate'],
    [
      { beginDate: '6/14/14', endDate: '6/30/14' },
      /06\/14\/2014 IS ALREADY ON PAYMENT 1234 LINE 1/,
      'beginDate',
    ],
    [{ endDate: '2/1/26' }, /AFTER THIS MONTH/, 'endDate'],
    [{ units: '30' }, /MUST BE 31/, 'units'],
    [{ units: '32' }, /MUST BE 31/, 'units'],
    [{ unitType: 'HRS' }, /BY UNIT TYP DAY/, 'unitType'],
    [{ rate: '18.13' }, /0\.01 TO 18\.12/, 'rate'],
    [{ rate: '0' }, /0\.01 TO 18\.12/, 'rate'],
    [{ service: 'SCOU1' }, /NO SCOU1 SPAN/, 'service'],
  ])('with %o is refused, and no payment is made', (line, cause, field) => {
    const op = keyPayment(practiceHost().signOn('WORKER1'), COCONUT, { ...JULY, ...line });
    expect([op.message, op.wrong]).toEqual([expect.stringMatching(cause), [`${field}[0]`]]);
    expect(op.press('Clear').path('CBPL 1266').column('payNo')).toEqual(['000001234']);
  });

  test('cannot pass the end of its span', () => {
    const op = practiceHost()
      .signOn('WORKER1')
      .path('CBPD 2715')
      .fill({ sel: 'M', endDate: '1/1/07', units: '185' });
    expect(op.press().message).toMatch(/SPAN ON SERP ENDS 12\/31\/2006/);
  });

  test('cannot cover a day that another provider is paid for', () => {
    const op = practiceHost().signOn('WORKER1').path('SERP 1266');
    op.fill(
      { sel: 'A', service: 'PFRS1', provider: '1001', beginDate: '6/1/14', rate: '20' },
      1,
    ).press();
    keyPayment(op, { ...COCONUT, provider: '1001' }, { beginDate: '6/1/14', endDate: '6/30/14' });
    expect(op.message).toMatch(/ALREADY ON PAYMENT 1234/);
  });

  test('cannot cover a day of its own payment, but days can move between lines at once', () => {
    const op = practiceHost().signOn('WORKER1').path('CBPD 2715');
    op.fill({ sel: 'M', beginDate: '6/30/06', units: '185' }).press();
    expect(op.message).toMatch(/06\/30\/2006 IS ALREADY ON PAYMENT 2715 LINE 2/);
    op.fill({ sel: 'M', endDate: '6/29/06', units: '90' }, 1).press('PF13');
    expect([...op.column('owed'), op.field('status')]).toEqual(['3,346.65', '1,628.10', 'U']);
  });

  test('by the hour fits its hours, and is added on a later page', () => {
    const op = practiceHost().signOn('WORKER1').path('CBPD 3207').press('PF8');
    op.fill(
      { sel: 'A', service: 'SCOU1', beginDate: '12/30/25', endDate: '12/30/25', units: '25' },
      2,
    );
    expect(op.press().message).toMatch(/ONLY 24 HOURS/);
    expect(op.type('units', '3', 2).press().read('lineNo owed', 2)).toEqual(['9', '187.50']);
  });

  test('can be deleted, unless it is the last', () => {
    const office = practiceHost();
    const op = office.signOn('WORKER1').path('CBPD 2715').type('sel', 'D', 1).press();
    expect(op.column('lineNo')).toEqual(['1']);
    expect(op.type('sel', 'D').press().message).toMatch(/NEEDS A LINE/);
    expect(office.faults()).toEqual([]);
  });

  test('that is posted cannot be changed, on the screen or under it', () => {
    const office = practiceHost();
    const op = office.signOn('WORKER1').path('CBPD 1234');
    expect([op.find('total').input, op.find('units').input]).toEqual([false, false]);
    expect(op.type('sel', 'D').press().message).toMatch(/IS POSTED. CENTRAL OFFICE ADJUSTS/);
    for (const sql of [
      'UPDATE caps_line SET owed = 1',
      'DELETE FROM caps_funding',
      'UPDATE caps_payment SET total = 1',
    ]) {
      expect(() => office.store.connection.exec(sql)).toThrow('corrected by a new entry');
    }
  });
});

test.each([
  [{ provider: '9' }, 'provider'],
  [{ capsId: '9' }, 'capsId'],
  [{ contractType: 'FEE' }, 'contract'],
  [{ invoiceDate: '1/16/26' }, 'invoiceDate'],
])('a heading with %o is refused', (heading, field) => {
  expect(
    keyPayment(practiceHost().signOn('WORKER1'), { ...COCONUT, ...heading }, JULY).wrong,
  ).toEqual([field]);
});
