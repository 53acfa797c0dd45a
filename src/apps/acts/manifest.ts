import type { Application } from '../../host/index.js';
import { migrations } from './schema.js';

/** Its users have the roles of CAPS. */
export const acts: Application = {
  id: 'acts',
  migrations,
  roles: [],
  features: async () => (await import('./features.js')).features,
  practice: async () => (await import('./practice/fill.js')).fill,
  bulk: async () => (await import('./practice/bulk.js')).bulk,
};
