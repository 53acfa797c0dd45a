import { message } from '../../../core/refusal.js';
import type { Context, Program, View } from '../../../host/index.js';
import type { AR00191 } from '../screens.generated.js';
import { billView, keysOf } from './inquiry.js';

function show({ db, keys }: Context<AR00191>): View<AR00191> {
  return billView<AR00191>(db, keys.billNo, 'AR00191', (account) => ({
    values: keysOf(account),
    rows: account.bill.text.split('\n').map((text) => ({ text })),
    message: message('AB0014', 'END OF RECEIVABLE DESCRIPTION RECORDS'),
  }));
}

export const description: Program<AR00191> = { id: 'AR00191', show };
