import { DAY_MS } from '../src/core/age.js';
import type { KeyInfo } from '../src/index.js';

const inDays = (days: number): Date => new Date(Date.now() + days * DAY_MS);

/** One key in each state that a list alone can give. */
export const sampleKeys = (): Partial<KeyInfo>[] => [
  { name: 'Production', hint: 'sk_test_••••••••c25e', createdAt: inDays(-12.5), lastUsedAt: inDays(-0.01) },
  { name: 'CI', hint: 'sk_test_••••••••91af', createdAt: inDays(-104.5), lastUsedAt: inDays(-2.5) },
  { name: 'Staging', hint: 'sk_test_••••••••07d3', createdAt: inDays(-27.5), expiresAt: inDays(3) },
  { name: 'Laptop', hint: 'sk_test_••••••••b6e8', createdAt: inDays(-40.5), expiresAt: inDays(-10.5) },
];
