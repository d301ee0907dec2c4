// Runs programs on one runtime, each as if it were the first.

import { bundleRuntime, type Evaluate, type PlantedBug, type RuntimeName } from './bundle.ts';
import type { Program } from './program.ts';
import { Browser } from './run/browser.ts';
import { renderOnServer, runProgram } from './run/run.ts';
import type { Outcome } from './run/trace.ts';

export class Runner {
  private readonly bundle: (development: boolean) => Promise<Evaluate>;
  /** By whether they are development builds. */
  private readonly bundles = new Map<boolean, Evaluate>();
  private readonly idleBrowsers = new Map<boolean, Browser>();

  constructor(name: RuntimeName, isReference: boolean, bug?: PlantedBug) {
    this.bundle = (development) => bundleRuntime(name, { development, isReference, bug });
  }

  async run(program: Program, serverHtml?: string): Promise<Outcome> {
    const development = !!program.development;
    const browser = await this.takeBrowser(development);
    const outcome = await runProgram(program, browser, serverHtml);
    // A run that was cut short or went wrong leaves tasks in queues, which a reset does not empty.
    const endedWell = !outcome.isEndless && !outcome.knownDifference && !outcome.violations.length;
    if (browser.isReusable && endedWell) this.idleBrowsers.set(development, browser);
    return outcome;
  }

  /** Makes the next run evaluate the runtime anew. */
  forget(): void {
    this.idleBrowsers.clear();
  }

  async renderToString(program: Program): Promise<string | undefined> {
    const browser = await this.takeBrowser(false);
    this.idleBrowsers.set(false, browser);
    return renderOnServer(program, browser);
  }

  private async takeBrowser(development: boolean): Promise<Browser> {
    if (!this.bundles.has(development))
      this.bundles.set(development, await this.bundle(development));
    const idle = this.idleBrowsers.get(development);
    this.idleBrowsers.delete(development);
    return idle ?? new Browser(this.bundles.get(development)!);
  }
}
