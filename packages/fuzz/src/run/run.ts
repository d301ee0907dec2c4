// Plays a program's script on one runtime.

import { PROMISE_COUNT, type Program, type Step } from '../program.ts';
import { perform } from './actions.ts';
import type { Browser } from './browser.ts';
import { drainMicrotasks } from './clock.ts';
import { mountBystander, rootElement } from './roots.ts';
import { RENDER_PHASE, type Outcome } from './trace.ts';
import { World } from './world.ts';

/** React gives the browser a turn after this many milliseconds. */
const SLICE = 5;

class Player {
  private readonly world: World;
  private isRenderPaused = false;

  constructor(world: World) {
    this.world = world;
  }

  async play(step: Step, index: number): Promise<void> {
    const { world } = this;
    world.log('step', `step ${index + 1}`);
    if (this.isRenderPaused) world.situations.add('step during paused render');
    for (const action of step.actions ?? []) world.guard(() => perform(world, [action], 'script'));
    await this.microtasks();
    world.clock.now += step.wait ?? 0;
    await this.tasks(step.tasks ?? Infinity);
  }

  /** Lets everything finish, so that an update that was lost shows as a difference. */
  async finish(): Promise<void> {
    const { world } = this;
    world.log('step', 'end: run all tasks and timers');
    await this.rest();
    world.log('step', 'end: fulfil all promises');
    for (let index = 0; index < PROMISE_COUNT; index++) world.promises.settle(index, false);
    await this.rest();
    world.log('step', 'end: unmount');
    // A clean-up may render a root that did not exist until then.
    for (const index of [0, 1, 0]) {
      world.guard(() => world.roots[index]?.unmount());
      await this.rest();
    }
  }

  private async microtasks(): Promise<void> {
    await drainMicrotasks();
    this.world.look();
  }

  /** Tasks in which nothing visible happens are not counted: runtimes may differ in those. */
  private async tasks(count: number): Promise<void> {
    const { world } = this;
    const { clock, trace } = world;
    while (count > 0 && clock.hasDueTask()) {
      const logged = trace.length;
      const startedAt = clock.now;
      clock.runTask();
      await this.microtasks();
      this.isRenderPaused =
        world.hasUncommittedRender && clock.now - startedAt >= SLICE && clock.hasDueTask();
      if (this.isRenderPaused) world.situations.add('render paused');
      if (trace.slice(logged).every(({ channel }) => RENDER_PHASE.includes(channel))) continue;
      world.log('task', 'end of task');
      count--;
    }
  }

  async rest(): Promise<void> {
    await this.microtasks();
    while (this.world.clock.skipToTimer()) await this.tasks(Infinity);
  }
}

export async function runProgram(
  program: Program,
  browser: Browser,
  serverHtml?: string,
): Promise<Outcome> {
  const world = new World(program, browser);
  const { trace, violations, situations } = world;
  const player = new Player(world);
  world.serverHtml = serverHtml;

  let checkBystander: (() => void) | undefined;
  if (program.bystander) world.guard(() => (checkBystander = mountBystander(world)));
  for (const [index, step] of (program.steps ?? []).entries()) await player.play(step, index);
  await player.finish();
  if (checkBystander) world.guard(checkBystander);
  await player.rest();

  for (const { name } of world.open) violations.push(`${name} was never cleaned up`);
  if (world.isBroken) violations.push('a hook returned something impossible');
  if (world.page.describe()) violations.push('content was left on the page');
  const isBroken = world.isBroken || world.page.describe() !== '';
  return {
    trace,
    violations,
    situations,
    isBroken,
    knownDifference: world.knownDifference,
    isEndless: world.isEndless,
    endlessLoop: world.clock.endlessLoop,
  };
}

/** React's HTML for the first root, unless there is to be none or the server fails. */
export function renderOnServer(program: Program, server: Browser): string | undefined {
  if (!program.hydrate) return undefined;
  const { pending = [] } = program.hydrate;
  const fulfilled = [...Array(PROMISE_COUNT).keys()].filter((index) => !pending.includes(index));
  const world = new World({ ...program, fulfilled }, server);
  world.isServer = true;
  try {
    return world.api.renderToString(rootElement(world, 0, 0));
  } catch {
    return undefined;
  }
}
