import { vi } from 'vitest';

// The files of the `releases` project share a worker, and each must find `keyturn/lazy` with its dialog not yet fetched.
vi.resetModules();
