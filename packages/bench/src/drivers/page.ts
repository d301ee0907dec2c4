// Drives the suites whose scenes run under the page's harness.

import { bundle, type Target } from '../bundle.ts';
import type { Profile } from '../profile.ts';
import type { OpenDriver } from './driver.ts';
import { openTab } from './tab.ts';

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
    const tab = await openTab(browser, `${code}\nwindow.sceneInput = ${input};`);
    const { page } = tab;
    let profiled: Profile | undefined;

    async function enter(scene: string): Promise<void> {
      if (options.needsFreshPage?.(scene)) await tab.watch(page.reload());
    }

    async function attach(profile: Profile): Promise<void> {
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
        await enter(scene);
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
        if (!profiled) await attach(profile);
        await enter(scene);
        await tab.watch(page.evaluate((name) => window.harness.profile(name), scene));
      },
      close: () => tab.close(),
    };
  };
}
