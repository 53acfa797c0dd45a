import { describe, expect, test } from 'vitest';
import { practiceHost } from '../../support/office.js';
import { approveAndPost, COCONUT, keyPayment, statusOf } from './steps.js';

const shares = (op) =>
  op.column('source').map((source, row) => `${source} ${op.field('amount', row)}`);

function adjust(op, line, fields) {
  return op
    .press('Clear')
    .path(`PFAD ${line}`)
    .fill({ reason: 'Found in review', ...fields })
    .press('PF13');
}

describe('PAFD', () => {
  test('is the pictured screen for line 1 of 2715', () => {
    const op = practiceHost().signOn('VIEWER1').path('CBPD 2715').type('sel', 'I').path('PAFD');
    expect(
      op
        .read('screenId mode payNo statusText total providerName capsId county clientName')
        .join('|'),
    ).toBe(
      'CAFSPAFD|INQUIRE|000002715|APPROVED|4,974.75|MARY FOSTER HOME|00001300|25|HARRIS, MELISSA',
    );
    expect(op.text).toMatch(
      /SERVICE CODE: PFRS1 FOSTER FAMILY CARE - ROOM & BOARD, S +AMOUNT: +3,328.56/,
    );
    expect(op.text).toMatch(/PERIOD BEGIN DATE: 07\/01\/2006 +END DATE: 12\/31\/2006 +OFFSET: +\n/);
    expect(op.text).toContain('TO SELECT, ENTER A=ADD, D=DELETE, M=MODIFY (ADJUST), OR I=INQUIRE');
    expect(op.text).toMatch(
      /FUNDING SOURCE +FUNDING STATUS +ADJUSTMENT *\n SEL CD +DESCRIPTION +AMOUNT +CD DESC +CD +DESC/,
    );
    expect(op.text).toMatch(/GFO ALL GENERAL FUND +3,328.56 N +NEW +ORI ORIGINAL/);
    expect(op.text).toMatch(
      /TOTAL DFS: +3,328.56\s+TOTAL NON-DFS:\s+TOTAL: +3,328.56\s+SHIFT\+F1=BALANCE/,
    );
    expect(op.message).toBe('FS900569 YOU ARE AUTHORIZED TO BROWSE THIS DATA ONLY');
  });

  test('shows the selected line: to look with I, to change with M', () => {
    const op = practiceHost().signOn('WORKER1').path('CBPD 2715');
    expect(op.type('sel', 'I', 1).path('PAFD').read('mode lineAmount')).toEqual([
      'INQUIRE',
      '1,646.19',
    ]);
    expect(op.type('sel', 'D').press('PF13').message).toMatch(/THIS IS AN INQUIRY/);
    op.press('Clear').press('PF3');
    expect(op.type('sel', 'M', 1).path('PAFD').read('mode lineAmount')).toEqual([
      'MODIFY',
      '1,646.19',
    ]);
  });

  test('opens on I and Enter, as PFAD does from it', () => {
    const op = practiceHost().signOn('WORKER1').path('CBPD 2715').type('sel', 'I', 1).press();
    expect(op.read('screenId lineAmount')).toEqual(['CAFSPAFD', '1,646.19']);
    expect(op.type('sel', 'I').press().read('screenId owed')).toEqual(['CAFSPFAD', '1,646.19']);
  });

  test('saves funding only when it balances to the cent', () => {
    const office = practiceHost();
    const op = office.signOn('ELIG1').path('PAFD 2715 1');
    op.fill({ sel: 'M', amount: '1,000' })
      .fill({ sel: 'A', source: 'ive', amount: '2328.55' }, 1)
      .press('PF13');
    expect(op.read('message totalDfs')).toEqual([
      "FS100403 NOT SAVED: FUNDING IS 0.01 SHORT OF THE LINE'S 3,328.56",
      '3,328.55',
    ]);
    expect(op.type('amount', '2328.56', 1).press().message).toMatch(/PRESS SHIFT\+F1/);
    expect(shares(office.signOn('VIEWER1').path('PAFD 2715'))).toEqual(['GFO 3,328.56']);
    expect(shares(op.press('PF13'))).toEqual(['GFO 1,000.00', 'IVE 2,328.56']);
    expect(statusOf(office, 2715)).toBe('U');
  });

  test('deletes a source, and takes none twice', () => {
    const op = practiceHost().signOn('WORKER1').path('PAFD 3202');
    expect(op.fill({ sel: 'M', source: 'GFO' }, 1).press('PF13').message).toMatch(
      /GFO IS ON THIS LINE TWICE/,
    );
    op.press('Clear').type('sel', 'D').fill({ sel: 'M', amount: '666.5' }, 1);
    expect(shares(op.press('PF13'))).toEqual(['IVE 666.50']);
  });

  test('follows a changed line in proportion', () => {
    // 40 and 60 per cent of 31 x 20.01 = 620.31 are 248.124 and 372.186.
    const op = practiceHost()
      .signOn('WORKER1')
      .path('CBPD 3202')
      .fill({ sel: 'M', rate: '20.01' })
      .press();
    expect(shares(op.path('PAFD'))).toEqual(['GFO 248.12', 'IVE 372.19']);
  });
});

describe('after posting', () => {
  test('only central office adjusts, and only on PFAD', () => {
    const office = practiceHost();
    const worker = office.signOn('WORKER1').path('PAFD 1234');
    expect(worker.type('sel', 'D').press('PF13').message).toMatch(
      /CENTRAL OFFICE ADJUSTS IT ON PFAD/,
    );
    expect(worker.type('sel', 'M').path('PFAD').read('screenId message')).toEqual([
      'CAFSPFAD',
      expect.stringMatching(/^FS900569/),
    ]);
    const central = office.signOn('CENTRAL1');
    expect(central.path('PFAD 3206').find('kind').input).toBe(false);
    expect(central.path('CBPD 1234').type('sel', 'M').press().screenId).toBe('PFAD');
  });

  test('a transfer is two new entries, which a reversal undoes by two more', () => {
    const office = practiceHost();
    const op = office.signOn('CENTRAL1').path('PAFD 1234').type('sel', 'M').path('PFAD');
    op.fill({ kind: 'TRF', amount: '100', toSource: 'IVE', reason: 'Found eligible' }).press();
    expect(op.column('entryAmount')).toEqual(['543.60']);
    expect(op.press('PF13').column('entryAmount')).toEqual(['543.60', '-100.00', '100.00']);
    expect(shares(op.path('PAFD'))).toEqual(['GFO 443.60', 'IVE 100.00']);
    expect(op.read('fundStatusText adjustmentText')).toEqual(['ADJUSTED', 'TRANSFER']);
    expect(adjust(op, 1234, { kind: 'REV', reverses: '2' }).column('entryAmount').slice(3)).toEqual(
      ['100.00', '-100.00'],
    );
    expect(adjust(op, 1234, { kind: 'REV', reverses: '2' }).message).toMatch(/ALREADY REVERSED/);
    expect(office.faults()).toEqual([]);
  });

  test.each([
    [{ kind: 'TRF', amount: '543.61', fromSource: 'GFO', toSource: 'IVE' }, 'amount'],
    [{ kind: 'TRF', amount: '1', fromSource: 'TAN', toSource: 'IVE' }, 'amount'],
    [{ kind: 'TRF', amount: '1', fromSource: 'GFO', toSource: 'GFO' }, 'toSource'],
    [{ kind: 'OVP', amount: '543.61' }, 'amount'],
    [{ kind: 'OVP', amount: '0' }, 'amount'],
    [{ kind: 'OVP', amount: '1', toSource: 'IVE' }, 'toSource'],
    [{ kind: 'OVP', firstDay: '6/14/14' }, 'lastDay'],
    [{ kind: 'OVP', firstDay: '6/14/14', lastDay: '6/15/14' }, 'firstDay'],
    [{ kind: 'OVP', firstDay: '6/14/14', lastDay: '6/14/14', amount: '18.13' }, 'amount'],
    [{ kind: 'REV', reverses: '1' }, 'reverses'],
  ])('%o is refused', (fields, wrong) => {
    const op = adjust(practiceHost().signOn('CENTRAL1'), 1234, fields);
    expect([op.wrong, op.column('entryAmount')]).toEqual([[wrong], ['543.60']]);
  });

  test('an overpayment is withheld from the next payments until it is repaid', () => {
    const office = practiceHost();
    const central = adjust(office.signOn('CENTRAL1'), 1234, { kind: 'OVP', amount: '50' });
    expect(central.path('PAFD').read('lineAmount offset totalDfs')).toEqual([
      '543.60',
      '50.00',
      '493.60',
    ]);

    const op = office.signOn('WORKER1');
    const pay = (beginDate, endDate, total) => {
      const payNo = keyPayment(op, COCONUT, { beginDate, endDate }, total).field('payNo');
      approveAndPost(office, Number(payNo));
      return [
        op.press('Clear').field('paid'),
        ...op.path('PAFD').read('offset overpaymentPayNo lineTotal'),
      ];
    };
    expect(pay('6/15/14', '6/16/14', '36.24')).toEqual(['0.00', '-36.24', '000001234', '0.00']);
    expect(pay('6/17/14', '6/18/14', '36.24')).toEqual(['22.48', '-13.76', '000001234', '22.48']);
    expect(pay('6/19/14', '6/20/14', '36.24')).toEqual(['36.24', '', '', '36.24']);
    expect(central.path('PFAD 1234').read('overpaid recovered')).toEqual(['50.00', '50.00']);
    expect(adjust(central, 1234, { kind: 'REV', reverses: '2' }).message).toMatch(
      /HAS BEEN WITHHELD/,
    );
    expect(office.faults()).toEqual([]);
  });

  test('no other provider repays it, nor anyone once it is reversed', () => {
    const office = practiceHost();
    const central = adjust(office.signOn('CENTRAL1'), 1234, { kind: 'OVP', amount: '50' });
    office.runJob('caps-post');
    expect(central.path('CBPD 3206').field('paid')).toBe('666.50');
    adjust(central, 1234, { kind: 'REV', reverses: '2' });
    keyPayment(
      office.signOn('WORKER1'),
      COCONUT,
      { beginDate: '6/15/14', endDate: '6/15/14' },
      '18.12',
    );
    approveAndPost(office, 3226);
    expect(central.path('CBPD 3226').field('paid')).toBe('18.12');
  });

  test('a late closing alerts central office, whose overpayment frees the days for the next home', () => {
    const office = practiceHost();
    const op = office.signOn('WORKER1').path('SERP 1266').fill({ sel: 'M', leftOn: '6/10/14' });
    op.fill(
      { sel: 'A', service: 'PFRS1', provider: '1001', beginDate: '6/10/14', rate: '20' },
      1,
    ).press();
    const central = office.signOn('CENTRAL1').path('ALRT').type('sel', 'S').press();
    central
      .fill({ kind: 'OVP', firstDay: '6/10/14', lastDay: '6/14/14', reason: 'Moved' })
      .press('PF13');
    expect(central.field('overpaid')).toBe('90.60');
    keyPayment(
      op,
      { ...COCONUT, provider: '1001' },
      { beginDate: '6/10/14', endDate: '6/14/14' },
      '100',
    );
    expect(op.field('status')).toBe('U');
    expect(adjust(central, 1234, { kind: 'REV', reverses: '2' }).message).toMatch(
      /ALREADY ON PAYMENT 3226/,
    );
    expect(office.faults()).toEqual([]);
  });

  test("an hourly line's day is freed only with all its money", () => {
    const office = practiceHost();
    approveAndPost(office, 3207);
    const day = { kind: 'OVP', firstDay: '110425', lastDay: '110425' };
    const op = adjust(office.signOn('CENTRAL1'), '3207 1', { ...day, amount: '0.01' });
    expect(op.message).toMatch(/COME TO 62.50/);
    expect(adjust(op, '3207 1', day).field('overpaid')).toBe('62.50');
  });

  test('the advice tells the provider what was withheld', () => {
    const office = practiceHost();
    office.runJob('caps-mail');
    const op = office.signOn('WORKER1').path('SPOL').type('sel', 'S').press();
    expect(op.text).toMatch(
      /30 DAY AT 25.00 +750.00\s+WITHHELD: PAYMENT 3101 WAS OVERPAID +-50.00\s+TOTAL PAID +700.00/,
    );
  });
});
