// The nine operations on a keyed table. They click and read the DOM, so they fit any runtime.

import { expectEqual, find, type Scene, type Scenes } from '../../page/scene.ts';
import { settle } from '../../page/task-queue.ts';
import { labelOf, range } from '../data.ts';
import type { Command } from './store.ts';

/** Shows an empty table and its buttons. Returns a function that takes them away. */
export type MountTable = (container: HTMLElement) => () => void;

interface Expected {
  ids: number[];
  selected?: number;
  updates?: number;
}

interface Script {
  steps: number;
  /** Pressed once, before the first step. */
  first?: Command;
  /** Pressed before every step. */
  before?: Command;
  /** The button that a step presses, or the link that it clicks in one of the first rows. */
  click: Command | '.label' | '.remove';
  expected: (step: number) => Expected;
}

function checkTable(
  body: HTMLElement,
  { ids, selected, updates = 0 }: Expected,
  firstRows: Element[],
): void {
  expectEqual('number of rows', body.childNodes.length, ids.length);
  let row = body.firstElementChild!;
  ids.forEach((id, index) => {
    const marks = index % 10 === 0 ? ' !'.repeat(updates) : '';
    expectEqual('text of a row', row.textContent, id + labelOf(id) + marks);
    expectEqual('class of a row', row.className, id === selected ? 'selected' : '');
    if (id <= firstRows.length) expectEqual('node of a keyed row', row, firstRows[id - 1]);
    else expectEqual('reuse of a row for another key', row === firstRows[index], false);
    row = row.nextElementSibling!;
  });
}

function scene(mount: MountTable, { steps, first, before, click, expected }: Script): Scene {
  return {
    steps,
    async start(container) {
      const stop = mount(container);
      await settle();
      const button = (command: Command) => find(container, `#${command}`);
      if (first) button(first).click();
      await settle();
      const body = find(container, 'tbody');
      const firstRows = [...body.children];
      const targets = range(steps).map((step) =>
        click === '.label' || click === '.remove'
          ? find(firstRows[step + 3], click)
          : button(click),
      );
      return {
        prepare: before && (() => button(before).click()),
        run: (step) => targets[step].click(),
        check: (step) => checkTable(body, expected(step), firstRows),
        stop,
      };
    },
  };
}

export function tableScenes(mount: MountTable): Scenes {
  const ids = range(1000, 1);
  const batch = (number: number) => ({ ids: range(1000, number * 1000 + 1) });
  const swapped = ids.with(1, ids[998]).with(998, ids[1]);
  const scripts: Record<string, Script> = {
    create: { steps: 2, before: 'clear', click: 'create', expected: batch },
    replace: { steps: 2, first: 'create', click: 'create', expected: (step) => batch(step + 1) },
    update: {
      steps: 10,
      first: 'create',
      click: 'update',
      expected: (step) => ({ ids, updates: step + 1 }),
    },
    select: {
      steps: 40,
      first: 'create',
      click: '.label',
      expected: (step) => ({ ids, selected: step + 4 }),
    },
    swap: {
      steps: 6,
      first: 'create',
      click: 'swap',
      expected: (step) => ({ ids: step % 2 ? ids : swapped }),
    },
    remove: {
      steps: 12,
      first: 'create',
      click: '.remove',
      expected: (step) => ({ ids: ids.toSpliced(3, step + 1) }),
    },
    'create-many': { steps: 1, click: 'create-many', expected: () => ({ ids: range(10_000, 1) }) },
    append: {
      steps: 1,
      first: 'create',
      click: 'append',
      expected: () => ({ ids: range(2000, 1) }),
    },
    clear: { steps: 2, before: 'create', click: 'clear', expected: () => ({ ids: [] }) },
  };
  return Object.fromEntries(
    Object.entries(scripts).map(([name, script]) => [name, scene(mount, script)]),
  );
}
