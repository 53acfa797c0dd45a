import type { Application } from '../../host/index.js';
import { migrations } from './schema.js';

/** Its users are those of FPPS. */
export const payroll: Application = {
  id: 'payroll',
  migrations,
  roles: [],
  features: async () => (await import('./features.js')).features,
  practice: async () => (await import('./practice/fill.js')).fill,
  bulk: async () => (await import('./practice/bulk.js')).bulk,
};
