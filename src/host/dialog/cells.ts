/** Makes the fields that go to a terminal. All have one shape, which keeps the hot loops fast. */
import type { Colour, ScreenField } from '../contract.js';
import type { Slot, Value } from '../screens/definition.js';
import { formatField } from '../screens/field-types.js';

type Look = Pick<ScreenField, 'intense' | 'colour' | 'highlight'>;

/** Bright input is red on a colour 3270; reverse video marks it where there is no colour. */
export const WRONG: Look = { intense: true, colour: 'red', highlight: 'reverse' };

const NUMERIC: readonly string[] = ['id', 'count', 'digits'];

function cell(
  { field, address, row }: Slot,
  text: string,
  input: boolean,
  look: Look,
): ScreenField {
  return {
    address,
    length: field.length,
    text,
    input,
    numeric: input && !field.takesStar && NUMERIC.includes(field.type),
    hidden: field.type === 'password',
    intense: look.intense,
    colour: look.colour,
    highlight: look.highlight,
    name: field.name,
    row,
  };
}

/** A field as it was shown, with other text or another look. */
export function restyled(
  slot: Slot,
  shown: ScreenField,
  text: string,
  look: Look = shown,
): ScreenField {
  return cell(slot, text, shown.input, look);
}

/**
 * Most fields are blank, or the same for everyone, so a slot's latest field is used again if it
 * can be. Thousands of sessions then share it.
 */
export function screenField(
  slot: Slot,
  value: Value,
  input: boolean,
  rowColour?: Colour,
): ScreenField {
  const colour = rowColour ?? slot.field.colour;
  const { latest } = slot;
  if (latest.field?.input === input && latest.value === value && latest.field.colour === colour) {
    return latest.field;
  }
  const look: Look = {
    intense: !input || colour === 'white',
    colour,
    highlight: input && slot.purpose !== 'ask' ? 'underline' : undefined,
  };
  latest.value = value;
  latest.field = cell(slot, formatField(slot.field, value, input), input, look);
  return latest.field;
}
