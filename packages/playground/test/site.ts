// Serves the site and opens pages of it, for the tests that drive it from outside.

import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '#testing/chromium';
import { buildSite } from '../src/site/files.ts';
import { loadStreamingExample, serve } from '../src/site/serve.ts';

export function withSite() {
  const site = {};
  beforeAll(async () => {
    site.files = await buildSite(true);
    Object.assign(site, await serve(site.files, await loadStreamingExample()), {
      browser: await launchChromium(),
    });
  });
  afterAll(async () => {
    await site.browser.close();
    site.server.close();
  });

  /** The test fails if the page itself prints or throws an error. */
  site.open = async (path, options) => {
    const page = await site.browser.newPage({ viewport: { width: 1280, height: 760 } });
    const problems = [];
    const isPlayground = /^(#|$)/.test(path);
    if (!isPlayground) page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => !isPlayground && message.type() === 'error' && problems.push(message.text()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(new URL(path, site.url).href, options);
    return page;
  };
  return site;
}

export const eventually = (read) => expect.poll(read, { timeout: 15_000 });
