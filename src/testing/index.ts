export { faults, type Fault } from './faults.js';
export { createMockSyncline, type MockSyncline, type MockSynclineOptions } from './syncline.js';
