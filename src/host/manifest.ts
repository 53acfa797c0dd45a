import type { Application } from './application.js';
import { migrations } from './schema.js';

/** The host's own screens and tables plug in like any application's. */
export const hostApplication: Application = {
  id: 'host',
  migrations,
  roles: [
    { id: 'ADMIN', title: 'SECURITY ADMINISTRATOR', includes: ['AUDITOR', 'BATCH'] },
    { id: 'AUDITOR', title: 'READS THE AUDIT TRAIL' },
    { id: 'BATCH', title: 'READS JOB LOGS; RUNS THE JOBS OF OTHER ROLES HELD' },
    { id: 'TRAINER', title: 'TRAINER: MOVES THE PRACTICE DATE', includes: ['BATCH'] },
  ],
  features: async () => (await import('./features.js')).features,
};
