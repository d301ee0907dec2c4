// Drives the suites whose scenes run under the page's harness.

import type { Page } from 'playwright';
import { bundle, type Target } from '../bundle.ts';
import type { Profile } from '../profile.ts';
import type { OpenDriver } from './driver.ts';
import { openTab, type Tab } from './tab.ts';

interface PageOptions {
  /** The module that exports `scenes`, from the folder above. */
  module(target: Target): string;
  measures: 'script' | 'layout' | 'heap';
  input?(target: Target): Promise<string>;
  needsFreshPage?(scene: string): boolean;
}

export function pageDriver(options: PageOptions): OpenDriver {
  return async (target, browser) => {
    const entry = `
      import { expose } from './page/harness.ts';
      import { scenes } from '${options.module(target)}';
      expose(scenes);`;
    const input = JSON.stringify((await options.input?.(target)) ?? '');
    const { code } = await bundle(entry, target);
    const script = `${code}\nwindow.sceneInput = ${input};`;
    const warmTab = await openTab(browser, script);
    let coldTab: Tab | undefined;
    let profiled: Profile | undefined;

    /** A scene that needs a fresh page has a tab of its own, or it would undo the others' warm-up. */
    async function enter(scene: string): Promise<Tab> {
      if (!options.needsFreshPage?.(scene)) return warmTab;
      coldTab ??= await openTab(browser, script);
      await coldTab.watch(coldTab.page.reload());
      return coldTab;
    }

    async function attach(page: Page, profile: Profile): Promise<void> {
      const session = await page.context().newCDPSession(page);
      const send = (method: string, parameters?: object) =>
        session.send(method as Parameters<typeof session.send>[0], parameters);
      await page.exposeFunction('setProfiling', (isOn: boolean) =>
        isOn ? profile.start(send) : profile.stop(send),
      );
      profile.addSource(code);
      profiled = profile;
    }

    return {
      async sample(scene, isWarmUp) {
        const tab = await enter(scene);
        const { page } = tab;
        if (options.measures === 'heap') {
          return tab.watch(page.evaluate((name) => window.harness.weigh(name), scene));
        }
        // Layout is most of a run's time, and is compiled code that needs no warming up.
        const request = { scene, withLayout: options.measures === 'layout' && !isWarmUp };
        return tab.watch(
          page.evaluate((asked) => window.harness.time(asked.scene, asked.withLayout), request),
        );
      },
      async profile(scene, profile) {
        const tab = await enter(scene);
        if (!profiled) await attach(tab.page, profile);
        await tab.watch(tab.page.evaluate((name) => window.harness.profile(name), scene));
      },
      async close() {
        await warmTab.close();
        await coldTab?.close();
      },
    };
  };
}
