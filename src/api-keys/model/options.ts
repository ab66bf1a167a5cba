import type { SlotOptions } from '../../core/page/page.js';
import type { KeyService, ServiceAuditEvent } from '../../core/service/types.js';
import type { ProblemOptions } from '../../core/types.js';

/** The options of `ApiKeys`, as the rules need them. */
export interface ServiceOptions extends SlotOptions, ProblemOptions {
  service: KeyService;
  audit?: Record<string, unknown>;
  onEvent?: (event: ServiceAuditEvent) => unknown;
}
