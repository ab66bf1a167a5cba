import { expect, test } from 'vitest';
import { createMockKeyService } from '../../../src/testing/index.js';
import { DAY } from '../support/world.js';

test('the simulator gives the next key the life that a key in its grace was made with', async () => {
  const service = createMockKeyService();
  const { id } = await service.create({ name: 'CI', lifetimeDays: 30 });
  await service.regenerate({ id }, { graceHours: 24 });
  await service.regenerate({ id }, { graceHours: 0 });
  expect(service.all().map(({ expiresAt }) => (expiresAt - Date.now()) / DAY)).toEqual([30, 30]);
});
