import type { Application } from '../host/application.js';
import { migrations } from './schema.js';

/** Where the installation keeps what training works from. */
export interface Materials {
  readonly practiceFile: string;
  readonly lessonsFolder: string;
}

export function training(materials: Materials): Application {
  return {
    id: 'training',
    migrations,
    roles: [{ id: 'TRAINEE', title: 'TAKES LESSONS, ON PRIVATE COPIES OF THE PRACTICE DATA' }],
    features: async () => (await import('./features.js')).featuresFor(materials),
  };
}
