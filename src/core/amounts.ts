/** Amounts as text. Only digits are moved here, so the first screen needs no decimal.js. */
import type { Cents } from './money.js';

const AMOUNT = /^\$?(?<whole>[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(?<fraction>\d*))?$/;
const MOST_WHOLE_DIGITS = 12;

export type AmountFault = 'not an amount' | 'negative' | 'third decimal' | 'too large';

/** Reads `1234.5`, `1,234.50` or `$1,234.50`. Nothing is rounded or mended. */
export function parseAmount(text: string): Cents | AmountFault {
  if (/^\$?-|-$|^\(.*\)$/.test(text)) return 'negative';
  const { whole = '', fraction = '' } = AMOUNT.exec(text)?.groups ?? {};
  if (whole === '' && fraction === '') return 'not an amount';
  if (fraction.length > 2) return 'third decimal';
  const dollars = whole.replaceAll(',', '');
  if (dollars.length > MOST_WHOLE_DIGITS) return 'too large';
  return Number(dollars + fraction.padEnd(2, '0'));
}

export function formatAmount(cents: Cents): string {
  const digits = String(Math.abs(cents)).padStart(3, '0');
  let end = digits.length - 2;
  let text = `.${digits.slice(end)}`;
  for (; end > 3; end -= 3) text = `,${digits.slice(end - 3, end)}${text}`;
  return `${cents < 0 ? '-' : ''}${digits.slice(0, end)}${text}`;
}

/** Reads `4` or `2.125` as thousandths of a per cent. */
export function parsePercent(text: string): number | undefined {
  const { whole, fraction = '' } =
    /^(?<whole>\d{1,2})(?:\.(?<fraction>\d{0,3}))?%?$/.exec(text)?.groups ?? {};
  return whole === undefined ? undefined : Number(whole + fraction.padEnd(3, '0'));
}

export function formatPercent(thousandths: number): string {
  const digits = String(thousandths).padStart(4, '0');
  return `${digits.slice(0, -3)}.${digits.slice(-3)}`;
}
