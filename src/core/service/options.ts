import type { SlotOptions } from '../page/page.js';
import type { ProblemOptions } from '../types.js';
import type { KeyService, ServiceAuditEvent } from './types.js';

/** The options of `ApiKeys`, as the rules need them. */
export interface ServiceOptions extends SlotOptions, ProblemOptions {
  service: KeyService;
  audit?: Record<string, unknown>;
  onEvent?: (event: ServiceAuditEvent) => unknown;
}
