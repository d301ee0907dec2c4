// Very wide trees. Each scene comes in two sizes, so that its growth shows.

import { createContext, Suspense, useContext, useState, type Context, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expectEqual, expectTexts, find, type Scene, type Scenes } from '../page/scene.ts';
import { settle } from '../page/task-queue.ts';
import { show } from './app/show.ts';
import { range, shuffled } from './data.ts';
import { WIDTH_SCENES } from './width-sizes.ts';

type Start = Scene['start'];

const Item = ({ id }: { id: number }) => <i>{id}</i>;

const Blank = () => null;
const items = (ids: number[]) => ids.map((id) => <Item key={id} id={id} />);
const blanks = (ids: number[]) => ids.map((id) => <Blank key={id} />);

/** Renders `before`, and times the change to `after`, which has to show the numbers in `shown`. */
function change(before: ReactNode, after: ReactNode, shown: number[]): Start {
  const page = (children: ReactNode) => (
    <div>
      <hr />
      {children}
      <hr />
    </div>
  );
  return (container) => {
    const root = createRoot(container);
    root.render(page(before));
    return {
      run: () => root.render(page(after)),
      check: () => expectTexts(container, 'i', shown.length, (index) => shown[index]),
      stop: () => root.unmount(),
    };
  };
}

/** As `change`, with one visible item at the end whose text proves that the render was committed. */
function changeBlanks(before: number[], after: number[]): Start {
  const marked = (ids: number[], mark: number) => [...blanks(ids), <Item key="mark" id={mark} />];
  return change(marked(before, 0), marked(after, 1), [1]);
}

function Batch({ updates }: { updates: number }) {
  const [count, setCount] = useState(0);
  function addAll(): void {
    for (let index = 0; index < updates; index++) setCount((previous) => previous + 1);
  }
  return <button onClick={addAll}>{count}</button>;
}

const Reader = ({ context }: { context: Context<number> }) => <i>{useContext(context)}</i>;

function contexts(ids: number[]): Start {
  const all = ids.map(() => createContext(0));
  const readers = all.map((context, id) => <Reader key={id} context={context} />);
  const provide = (offset: number) =>
    all.map(({ Provider }, id) => (
      <Provider key={id} value={id + offset}>
        {readers[id]}
      </Provider>
    ));
  return change(provide(1), provide(0), ids);
}

function portals(ids: number[]): Start {
  return (container, input) => {
    const [home, layer] = [0, 1].map(() => container.appendChild(document.createElement('div')));
    const all = ids.map((id) => createPortal(<Item id={id} />, layer, id));
    return Promise.resolve(change([], all, [])(home, input)).then((operation) => ({
      ...operation,
      check: () => expectTexts(layer, 'i', ids.length, (index) => index),
    }));
  };
}

/** Every boundary waits for a promise of its own; the step resolves them all. */
function boundaries(ids: number[]): Start {
  return async (container) => {
    let isLoaded = false;
    const resolvers: (() => void)[] = [];
    const promises = ids.map(() => new Promise<void>((resolve) => resolvers.push(resolve)));
    function Loaded({ id }: { id: number }) {
      if (!isLoaded) throw promises[id];
      return <i>{id}</i>;
    }
    const all = ids.map((id) => (
      <Suspense key={id} fallback={<b />}>
        <Loaded id={id} />
      </Suspense>
    ));
    const stop = await show(container, <div>{all}</div>);
    expectTexts(container, 'b', ids.length, () => '');
    return {
      run() {
        isLoaded = true;
        for (const resolve of resolvers) resolve();
      },
      check: () => expectTexts(container, 'i', ids.length, (index) => index),
      stop,
    };
  };
}

function roots(ids: number[]): Start {
  return async (container) => {
    const all = ids.map(() => createRoot(container.appendChild(document.createElement('div'))));
    for (const root of all) root.render(<Item id={-1} />);
    await settle();
    return {
      run: () => all.forEach((root, id) => root.render(<Item id={id} />)),
      check: () => expectTexts(container, 'i', ids.length, (index) => index),
      stop: () => all.forEach((root) => root.unmount()),
    };
  };
}

function updates({ length }: number[]): Start {
  return async (container) => {
    const stop = await show(container, <Batch updates={length} />);
    const button = find(container, 'button');
    const check = () => expectEqual('count', button.textContent, String(length));
    return { run: () => button.click(), check, stop };
  };
}

const reorder = (ids: number[], order: number[]) => change(items(ids), items(order), order);

const KINDS: Record<string, (ids: number[]) => Start> = {
  insert: (ids) => change([], items(ids), ids),
  reverse: (ids) => reorder(ids, ids.toReversed()),
  shuffle: (ids) => reorder(ids, shuffled(ids, 1)),
  remove: (ids) => change(items(ids), [], []),
  'insert-blank': (ids) => changeBlanks([], ids),
  'shuffle-blank': (ids) => changeBlanks(ids, shuffled(ids, 1)),
  'remove-blank': (ids) => changeBlanks(ids, []),
  updates,
  contexts,
  portals,
  boundaries,
  roots,
};

export const scenes: Scenes = Object.fromEntries(
  WIDTH_SCENES.map(({ name, kind, size }): [string, Scene] => [
    name,
    { steps: 1, start: (container, input) => KINDS[kind](range(size))(container, input) },
  ]),
);
