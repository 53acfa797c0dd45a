#!/usr/bin/env node
import { reportFailure } from './failure.js';

async function main(args: string[]): Promise<void> {
  const isPlainStart = args.length === 0 || (args.length === 2 && args[0] === '--db' && args[1]);
  // Opening the terminal does not wait for the command-line parser to load.
  if (isPlainStart) await (await import('./terminal.js')).openTerminal({ db: args[1] });
  else await (await import('./commands.js')).runCommand(args);
}

main(process.argv.slice(2)).catch(reportFailure);
