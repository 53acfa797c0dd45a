import type { Context, Program, View } from '../program.js';
import type { USRL } from '../screens.generated.js';
import { listUsers, rolesOf, type User } from '../users/accounts.js';

type UserRow = USRL['row'] & { id: string };

const ROLES_WIDTH = 25;

function toRow(user: User): UserRow {
  const roles = user.roles.length <= ROLES_WIDTH ? user.roles : `${rolesOf(user).length} ROLES`;
  const status = user.revoked === 'Y' ? 'REVOKED' : 'ACTIVE';
  return { id: user.id, userId: user.id, name: user.name, status, roles };
}

function show({ db, keys }: Context<USRL>): View<USRL, UserRow> {
  return { rows: (page) => listUsers(db, keys.from ?? '', page).map(toRow) };
}

export const usrl: Program<USRL, UserRow> = { id: 'USRL', show };
