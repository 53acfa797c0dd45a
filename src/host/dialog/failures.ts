import { errorCode, type Message, message } from '../../core/refusal.js';

/** What to tell an operator whose transaction was rolled back by an error that no rule raised. */
export function failureMessage(error: unknown): Message {
  const code = errorCode(error);
  if (code === 'SQLITE_FULL' || code === 'ENOSPC') {
    return message('GP0901', 'THE DISK IS FULL. NOTHING WAS SAVED. TRY AGAIN ONCE THERE IS SPACE');
  }
  if (code.startsWith('SQLITE_IOERR')) {
    return message(
      'GP0902',
      'THE DISK IS FULL OR FAILING. NOTHING WAS SAVED. CALL YOUR ADMINISTRATOR',
    );
  }
  if (code.startsWith('SQLITE_BUSY')) {
    return message('GP0903', 'THE DATABASE IS BUSY. NOTHING WAS SAVED. PRESS THE SAME KEY AGAIN');
  }
  if (code.startsWith('SQLITE_CORRUPT')) {
    return message('GP0904', 'THE DATABASE IS DAMAGED. NOTHING WAS SAVED. CALL YOUR ADMINISTRATOR');
  }
  return message('GP0900', 'PROGRAM ERROR. NOTHING WAS SAVED. IT IS LOGGED FOR YOUR ADMINISTRATOR');
}
