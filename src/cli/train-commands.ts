/** The subcommands of `greenpath train`. */
import type { Argv } from 'yargs';
import { db, number, text } from './options.js';

const name = { type: 'string', demandOption: true } as const;
const trainee = { ...text, describe: 'One trainee, instead of the whole class' } as const;
const anyDb = {
  ...text,
  describe: "A practice database, to include its trainer's own lessons",
} as const;

const load = (): Promise<typeof import('./train.js')> => import('./train.js');

export function trainCommands(train: Argv): Argv {
  return train
    .command(
      'check [files..]',
      'Prove that each solution passes, and that doing nothing fails',
      (command) =>
        command.positional('files', { type: 'string', array: true }).options({ db: anyDb }),
      async (options) => (await import('./train-check.js')).check(options),
    )
    .command(
      'lessons',
      'List the lessons',
      (command) => command.options({ db: anyDb }),
      async (options) => (await import('./train-check.js')).lessons(options),
    )
    .command(
      'class <name>',
      'Make a class, or add to one',
      (command) =>
        command.positional('name', name).options({
          db,
          roster: { ...text, describe: 'A table with the column name and, if you like, id' },
          lessons: { ...text, array: true, describe: 'The lessons to assign, by name; or all' },
          'pass-mark': { ...number, describe: 'The score that passes, from 1 to 100' },
        }),
      async (options) => (await load()).makeClass(options),
    )
    .command(
      'status <name>',
      'Show who is where, and who is stuck',
      (command) => command.positional('name', name).options({ db }),
      async (options) => (await load()).status(options),
    )
    .command(
      'watch <trainee>',
      "Print a trainee's screen",
      (command) => command.positional('trainee', name).options({ db }),
      async (options) => (await load()).watch(options),
    )
    .command(
      'message <name> <text>',
      'Send a message to a class',
      (command) =>
        command.positional('name', name).positional('text', name).options({ db, trainee }),
      async (options) => (await load()).message(options),
    )
    .command(
      'reset <name>',
      "Reset a class's sandboxes; results are kept",
      (command) => command.positional('name', name).options({ db, trainee }),
      async (options) => (await load()).reset(options),
    )
    .command(
      'replay <attempt>',
      'Print the screens of an attempt',
      (command) =>
        command.positional('attempt', { type: 'number', demandOption: true }).options({ db }),
      async (options) => (await load()).replay(options),
    )
    .command(
      'results [name]',
      "Export a class's results, or everyone's",
      (command) =>
        command.positional('name', { type: 'string' }).options({
          db,
          format: {
            choices: ['csv', 'xapi', 'html'] as const,
            describe: 'Default: by the ending of --out, or csv',
          },
          out: { ...text, describe: 'The file to write (default: standard output)' },
          'home-page': {
            ...text,
            default: 'https://greenpath.invalid',
            describe: 'For xAPI: the site that your accounts belong to',
          },
        }),
      async (options) => (await load()).results(options),
    )
    .demandCommand(1, 'train needs a subcommand');
}
