import type * as Crypto from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { MaybePromise } from '../../core/maybe-promise.js';

/** Hashes are stored as `scrypt$N$r$p$salt$key`, so the cost can rise without locking anyone out. */
export interface Passwords {
  hash(password: string): MaybePromise<string>;
  matches(password: string, hash: string): MaybePromise<boolean>;
}

interface Recipe {
  readonly cost: readonly [N: number, r: number, p: number];
  readonly salt: Buffer;
}

const LIVE_COST = [2 ** 15, 8, 3] as const;
const KEY_BYTES = 32;
const SALT_BYTES = 16;
const MOST_MEMORY = 128 * 1024 * 1024;

/** Loaded at first use: the sign-on screen is drawn without it. */
function crypto(): typeof Crypto {
  return process.getBuiltinModule('node:crypto');
}

function optionsOf({ cost: [N, r, p] }: Recipe): Crypto.ScryptOptions {
  return { N, r, p, maxmem: MOST_MEMORY };
}

function spell({ cost, salt }: Recipe, key: Buffer): string {
  return ['scrypt', ...cost, salt.toString('base64'), key.toString('base64')].join('$');
}

function recipeOf(hash: string): Recipe {
  const [, N, r, p, salt = ''] = hash.split('$');
  return { cost: [Number(N), Number(r), Number(p)], salt: Buffer.from(salt, 'base64') };
}

function newRecipe(): Recipe {
  return { cost: LIVE_COST, salt: crypto().randomBytes(SALT_BYTES) };
}

function isSame(first: string, second: string): boolean {
  return (
    first.length === second.length &&
    crypto().timingSafeEqual(Buffer.from(first), Buffer.from(second))
  );
}

function hashNow(password: string, recipe: Recipe): string {
  return spell(recipe, crypto().scryptSync(password, recipe.salt, KEY_BYTES, optionsOf(recipe)));
}

function hashOnPool(password: string, recipe: Recipe): Promise<string> {
  return new Promise((resolve, reject) => {
    crypto().scrypt(password, recipe.salt, KEY_BYTES, optionsOf(recipe), (error, key) => {
      if (error) reject(error);
      else resolve(spell(recipe, key));
    });
  });
}

/** One core is left to the operators who are at work, however many others are signing on. */
const lanes = Array.from(
  { length: Math.max(availableParallelism() - 1, 1) },
  (): Promise<unknown> => Promise.resolve(),
);

function hashLater(password: string, recipe: Recipe): Promise<string> {
  // A cheap hash need not queue behind dear ones.
  if (recipe.cost[0] < LIVE_COST[0]) return hashOnPool(password, recipe);
  const hash = (lanes.shift() ?? Promise.resolve()).then(() => hashOnPool(password, recipe));
  lanes.push(hash.catch(() => undefined));
  return hash;
}

export const blockingPasswords = {
  hash: (password: string): string => hashNow(password, newRecipe()),
  matches: (password: string, hash: string): boolean =>
    isSame(hashNow(password, recipeOf(hash)), hash),
} satisfies Passwords;

/** Hashes on Node's thread pool, so that other operators are not held up. */
export const backgroundPasswords: Passwords = {
  hash: (password) => hashLater(password, newRecipe()),
  matches: async (password, hash) => isSame(await hashLater(password, recipeOf(hash)), hash),
};

/** Matches no password, and takes as long as a real hash: an unknown user id gives nothing away. */
export const NO_SUCH_HASH = spell({ cost: LIVE_COST, salt: Buffer.alloc(SALT_BYTES) }, Buffer.of());

/** For a password that is printed on the screen: cheap, and the same on every machine. */
export function publicHash(password: string): string {
  return hashNow(password, { cost: [2 ** 8, 8, 1], salt: Buffer.from('practice') });
}

/** A long random password needs no slow hash, which would make importing many users take minutes. */
export function hashOfRandom(password: string): string {
  return hashNow(password, { ...newRecipe(), cost: [2 ** 10, 8, 1] });
}

/** Without the characters that are taken for one another. */
const PASSWORD_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

export function randomPassword(length = 12): string {
  return Array.from({ length }, () =>
    PASSWORD_ALPHABET.charAt(crypto().randomInt(PASSWORD_ALPHABET.length)),
  ).join('');
}
