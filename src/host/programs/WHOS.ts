import { type Presence, whoIsOn } from '../presence.js';
import type { Context, Program, View } from '../program.js';
import type { WHOS } from '../screens.generated.js';

type PresenceRow = WHOS['row'] & Presence;

const MINUTE_MS = 60_000;
const ORIGIN_WIDTH = 25;

function show({ db, host, keys }: Context<WHOS>): View<WHOS, PresenceRow> {
  function toRow(presence: Presence): PresenceRow {
    const session = presence.pid === process.pid ? host.sessions.get(presence.terminal) : undefined;
    const idle =
      session && Math.floor((host.clock().getTime() - session.lastKeyAt.getTime()) / MINUTE_MS);
    const from = presence.origin.length > ORIGIN_WIDTH ? 'AN IPV6 ADDRESS' : presence.origin;
    return {
      ...presence,
      from,
      who: presence.userId,
      screen: session?.screen.id ?? null,
      idle: idle ?? null,
    };
  }
  return { rows: (page) => whoIsOn(db, keys.userId, page).map(toRow) };
}

export const whos: Program<WHOS, PresenceRow> = { id: 'WHOS', show };
