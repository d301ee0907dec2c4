// What a scene is, and how it says that the page is wrong.

/** Something to time, on a page that is ready for it. Steps count from 0. */
export interface Operation {
  /** Brings the page back to where a step starts. Not timed. */
  prepare?(step: number): void;
  /** Timed, along with all the work that it puts off. */
  run(step: number): void;
  /** Throws unless the page is as it should be after this step. Not timed. */
  check(step: number): void;
  stop(): void;
}

export interface Scene {
  /** Steps in one sample: enough of them to add up to many ticks of the timer. */
  steps: number;
  /** `input` is text that only Node can make: server HTML, or a bundle to start cold. */
  start(container: HTMLElement, input: string): Operation | Promise<Operation>;
}

export type Scenes = Record<string, Scene>;

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return;
  const [found, wanted] = [actual, expected].map((value) => String(value).slice(0, 200));
  throw new Error(`Wrong ${what}: found ${found}, expected ${wanted}.`);
}

/** Checks how many elements match a selector, and the text of each. */
export function expectTexts(
  container: Element,
  selector: string,
  count: number,
  textAt: (index: number) => string | number,
): void {
  const elements = container.querySelectorAll(selector);
  expectEqual(`number of ${selector}`, elements.length, count);
  for (let index = 0; index < count; index++) {
    expectEqual(`text of ${selector}`, elements[index].textContent, String(textAt(index)));
  }
}

export function find(container: ParentNode, selector: string): HTMLElement {
  const element = container.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`Nothing on the page matches ${selector}.`);
  return element;
}
