#!/usr/bin/env node
import { reportFailure } from './failure.js';

const args = process.argv.slice(2);
const isPlainStart = args.length === 0 || (args.length === 2 && args[0] === '--db' && args[1]);

try {
  // Opening the terminal does not wait for the command-line parser to load.
  if (isPlainStart) await (await import('./terminal.js')).openTerminal({ db: args[1] });
  else await (await import('./commands.js')).runCommand(args);
} catch (error) {
  reportFailure(error);
}
