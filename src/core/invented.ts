/** Names for practice records in quantity. */
const STEMS = 'ALDER BIRCH CEDAR ELDER FERN GORSE HAZEL LARCH MOSS ROWAN SEDGE'.split(' ');
const ENDINGS = 'BROOK CLIFF DALE FIELD GATE HILL MERE RIDGE VALE WICK WOOD WORTH SHAW'.split(' ');
const FIRST_NAMES = 'ASH BAY CLOVER FLINT IVY JAY LARK'.split(' ');

/** Counting by twos from an odd one, no employee's SSN ends in 0000. */
export const INVENTED_SSNS = { first: 950_010_001, step: 2 };

function pick(words: readonly string[], number: number): string {
  return words[number % words.length] ?? '';
}

export function inventedSurname(number: number): string {
  return pick(STEMS, number) + pick(ENDINGS, number);
}

export function inventedFirstName(number: number): string {
  return pick(FIRST_NAMES, number);
}

export function inventedSsn(number: number): number {
  return INVENTED_SSNS.first + number * INVENTED_SSNS.step;
}
