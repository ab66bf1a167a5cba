export { faults, serviceFaults, type Fault, type ServiceFault } from './faults.js';
export { createMockSession, type MockSession } from './session.js';
export { createMockKeyService, type MockKeyService, type MockKeyServiceOptions } from './keyService.js';
export { createMockSingleKey, type MockSingleKey, type MockSingleKeyOptions } from './singleKey.js';
export { createMockSyncline, type MockSyncline, type MockSynclineOptions } from './syncline.js';
export { resetKeyturn } from './reset.js';
