import type { Feature } from '../feature.ts';
import { startRouter } from './router.ts';
import { startSaving } from './session.ts';

export const feature: Feature = {
  order: 50,
  start() {
    startSaving();
    return startRouter();
  },
};
