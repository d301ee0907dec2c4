// Real React, beside whichever runtime a test's imports point at. `require` goes past the redirect.

import { createRequire } from 'node:module';

export const requireReal = createRequire(import.meta.url);
