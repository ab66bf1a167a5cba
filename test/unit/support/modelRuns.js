import { inject } from 'vitest';

/** `npm test` plays the first sequences of a model test, and `npm run test:hosts` plays them all. */
export const modelRuns = ({ short, long }) =>
  Number(process.env.MODEL_RUNS ?? (inject('isLongRun') ? long : short));
