// A transition that takes 300 ms to render, and a button to click meanwhile. This page keeps the
// browser's real timers, since yielding to the browser is what it measures.

import { memo, startTransition, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { expectTexts, find } from '../page/scene.ts';
import { range } from './data.ts';

const ITEMS = range(600);
const MILLISECONDS_PER_ITEM = 0.5;

export interface Timeline {
  started: number;
  pressed: number;
  answered: number;
  finished: number;
}

declare global {
  interface Window {
    transition: { start(): void; result(): Promise<Timeline> };
  }
}

const container = document.body.appendChild(document.createElement('div'));
const timeline: Timeline = { started: 0, pressed: 0, answered: 0, finished: 0 };
let runs = 0;
let onCommit = () => {};

function SlowItem({ version }: { version: number }) {
  const end = performance.now() + MILLISECONDS_PER_ITEM;
  while (version > 0 && performance.now() < end);
  return <li>{version}</li>;
}

const SlowList = memo(function SlowList({ version }: { version: number }) {
  useLayoutEffect(() => {
    timeline.finished = performance.now();
    performance.mark('finished');
    onCommit();
  }, [version]);
  // Hidden, so that the longest task is the runtime's and not the layout of 600 items.
  return (
    <ul hidden>
      {ITEMS.map((id) => (
        <SlowItem key={id} version={version} />
      ))}
    </ul>
  );
});

function App() {
  const [version, setVersion] = useState(0);
  const [clicks, setClicks] = useState(0);
  useLayoutEffect(() => {
    timeline.answered = performance.now();
    onCommit();
  }, [clicks]);
  return (
    <main>
      <button
        id="urgent"
        style={{ position: 'fixed', left: 0, top: 0, width: 100, height: 100 }}
        onClick={() => setClicks(clicks + 1)}
      >
        {clicks}
      </button>
      <button id="slow" onClick={() => startTransition(() => setVersion(version + 1))} />
      <SlowList version={version} />
    </main>
  );
}

createRoot(container).render(<App />);
// The time stamp says when the browser got the input, however long the page then kept it waiting.
addEventListener('pointerdown', (event) => (timeline.pressed = event.timeStamp));

window.transition = {
  start() {
    runs++;
    timeline.answered = timeline.finished = 0;
    setTimeout(() => {
      timeline.started = performance.now();
      performance.mark('started');
      find(container, '#slow').click();
    }, 10);
  },
  async result() {
    while (!timeline.answered || !timeline.finished) {
      await new Promise<void>((resolve) => (onCommit = resolve));
    }
    // A trace has only the tasks that have ended.
    await new Promise((resolve) => setTimeout(resolve));
    expectTexts(container, 'li', ITEMS.length, () => runs);
    expectTexts(container, '#urgent', 1, () => runs);
    return timeline;
  },
};
