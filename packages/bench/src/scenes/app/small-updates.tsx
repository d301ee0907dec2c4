// Updates that concern few of many components: one leaf, a context's readers, a store's subscribers.

import {
  createContext,
  memo,
  useContext,
  useState,
  useSyncExternalStore,
  type ComponentType,
} from 'react';
import { expectEqual, expectTexts, find, type Scenes } from '../../page/scene.ts';
import { range } from '../data.ts';
import { show } from './show.ts';

const HUNDRED = range(100);

interface CellProps {
  row: number;
  column: number;
}

const GridRow = memo(function GridRow(props: { row: number; Cell: ComponentType<CellProps> }) {
  const { row, Cell } = props;
  return (
    <div>
      {HUNDRED.map((column) => (
        <Cell key={column} row={row} column={column} />
      ))}
    </div>
  );
});

/** 10,000 cells, as 100 rows of 100. */
function Grid({ Cell }: { Cell: ComponentType<CellProps> }) {
  return (
    <section>
      {HUNDRED.map((row) => (
        <GridRow key={row} row={row} Cell={Cell} />
      ))}
    </section>
  );
}

function CounterCell() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

const Level = createContext(0);
const PlainCell = memo(({ column }: CellProps) => <i>{column}</i>);
const ReaderCell = memo(() => <b>{useContext(Level)}</b>);
const DiagonalCell = memo((props: CellProps) =>
  props.row === props.column ? <ReaderCell /> : <PlainCell {...props} />,
);

function LevelApp() {
  const [level, setLevel] = useState(0);
  return (
    <Level.Provider value={level}>
      <button onClick={() => setLevel(level + 1)}>Raise</button>
      <Grid Cell={DiagonalCell} />
    </Level.Provider>
  );
}

function createStore() {
  const listeners = new Set<() => void>();
  let price = 0;
  return {
    read: () => price,
    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    raise: () => {
      price++;
      for (const listener of listeners) listener();
    },
  };
}

function Quote({ store, offset }: { store: ReturnType<typeof createStore>; offset: number }) {
  return <li>{useSyncExternalStore(store.subscribe, () => store.read() + offset)}</li>;
}

export const smallUpdateScenes: Scenes = {
  leaf: {
    steps: 500,
    async start(container) {
      const stop = await show(container, <Grid Cell={CounterCell} />);
      const cells = container.querySelectorAll('button');
      // 7,919 is prime, so no cell comes up twice.
      const targets = range(this.steps).map((step) => cells[(step * 7919) % cells.length]);
      return {
        run: (step) => targets[step].click(),
        check(step) {
          expectEqual('text of the clicked cell', targets[step].textContent, '1');
          if (step < targets.length - 1) return;
          const clicked = new Set(targets);
          expectTexts(container, 'button', 10_000, (index) => Number(clicked.has(cells[index])));
        },
        stop,
      };
    },
  },
  context: {
    steps: 30,
    async start(container) {
      const stop = await show(container, <LevelApp />);
      const button = find(container, 'button');
      const check = (step: number) => expectTexts(container, 'b', 100, () => step + 1);
      return { run: () => button.click(), check, stop };
    },
  },
  store: {
    steps: 20,
    async start(container) {
      const store = createStore();
      const quotes = range(1000).map((id) => <Quote key={id} store={store} offset={id} />);
      const stop = await show(container, <ul>{quotes}</ul>);
      const check = (step: number) => expectTexts(container, 'li', 1000, (id) => id + step + 1);
      return { run: store.raise, check, stop };
    },
  },
};
