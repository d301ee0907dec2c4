// Gets the tests a browser if the machine has none: the system's package where that needs no
// password, and otherwise Playwright's build, which goes into the user's cache.

import { execSync } from 'node:child_process';
import { findChromium, findProgram } from '#testing/chromium';

if (!findChromium()) {
  const mayUseApt = process.getuid?.() === 0 && findProgram(['apt-get'], []);
  const command = mayUseApt
    ? 'apt-get update -qq && apt-get install -qq --no-install-recommends chromium fonts-liberation'
    : 'npx playwright install --no-shell chromium';
  console.log(`Found no Chrome or Chromium, so running: ${command}`);
  execSync(command, {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
