// A keyed list of 1,000 rows, put in a new random order by each click.

import { useState } from 'react';
import { expectTexts, find, type Scene } from '../../page/scene.ts';
import { labelOf, range, shuffled } from '../data.ts';
import { show } from './show.ts';

const STEPS = 10;
const ORDERS = range(STEPS + 1).map((seed) => shuffled(range(1000), seed));

function Track({ id }: { id: number }) {
  return (
    <li className="track">
      <b>{id}</b>
      <span>{labelOf(id)}</span>
    </li>
  );
}

function Playlist() {
  const [turn, setTurn] = useState(0);
  return (
    <main>
      <button onClick={() => setTurn(turn + 1)}>Shuffle</button>
      <ol>
        {ORDERS[turn].map((id) => (
          <Track key={id} id={id} />
        ))}
      </ol>
    </main>
  );
}

export const shuffle: Scene = {
  steps: STEPS,
  async start(container) {
    const stop = await show(container, <Playlist />);
    const button = find(container, 'button');
    return {
      run: () => button.click(),
      check: (step) => expectTexts(container, 'b', 1000, (index) => ORDERS[step + 1][index]),
      stop,
    };
  },
};
