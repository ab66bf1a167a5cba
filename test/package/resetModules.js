import { vi } from 'vitest';

// These files share a worker, and each must find `keyturn/lazy` with its dialog not yet fetched.
vi.resetModules();
