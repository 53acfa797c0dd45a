import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { greenpath } from '../support/command.js';
import { scratch } from '../support/files.js';
import { practiceHost } from '../support/office.js';

export const TITLES = {
  first: 'First steps: PATH, and reading a screen',
  client: 'Add a client',
  payment: 'Key and balance a payment',
  drill: 'Drill: key five clients',
};

export const POLLY = {
  lastName: 'WINTERGREEN',
  firstName: 'POLLY',
  birthDate: '3/9/17',
  county: '25',
  ssn: '930550142',
};

export function file(name: string, text: string) {
  const path = join(scratch(), name);
  writeFileSync(path, text);
  return path;
}

/** Class A1, with the trainees ADA1 and BEN1, and a clock that the test moves. */
export function classroom() {
  let now = Date.parse('2026-03-02T09:00:00Z');
  const office = practiceHost({ clock: () => new Date(now) });
  function connect(userId?: string) {
    const op = office.connect(userId);
    onTestFinished(() => op.session.close());
    return op;
  }
  const trainer = connect('TRAINER1').path('TRCL A1');
  trainer.fill({ sel: 'A', traineeName: 'ADA', traineeId: 'ADA1' }, 0);
  trainer.fill({ sel: 'A', traineeName: "<b>O'Neil", traineeId: 'BEN1' }, 1).press();
  return {
    ...office,
    connect,
    trainer,
    wait: (seconds: number) => (now += seconds * 1000),
    train: (...args: string[]) => greenpath(['train', ...args, '--db', office.file]),
    /** At the lesson's first screen. */
    begin: (userId: string, mode: string, title: string) =>
      connect(userId).path('TRNG').select(mode, 'title', title).press(),
  };
}

/** Each step is a PATH command, an empty string for Enter, a PF key, or fields to type and Enter. */
export async function key(op, ...steps) {
  for (const step of steps) {
    if (typeof step !== 'string') await op.fill(step).press();
    else if (step === '' || /^PF\d+$/.test(step)) await op.press(step || 'Enter');
    else await op.path(step);
  }
  return op;
}
