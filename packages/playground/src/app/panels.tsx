import { useEffect, useRef, type KeyboardEvent } from 'react';
import type { Tree } from '../messages.ts';
import { sourceFileOf, type Step } from './steps.ts';

/** Scrolls its own list only. `scrollIntoView` would move the page too. */
function keepInView(row: HTMLElement | null): void {
  const list = row?.parentElement;
  if (!row || !list) return;
  list.scrollTop = Math.min(
    row.offsetTop,
    Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight),
  );
}

export function TreePanel({ tree, currentId }: { tree: Tree; currentId: number | null }) {
  return (
    <section className="panel tree" aria-label="Fiber tree">
      <h2>Fiber tree</h2>
      <ul tabIndex={0}>
        {tree.map(({ id, name, depth, key, hooks, isComponent, isShown }) => (
          <li
            key={id}
            ref={id === currentId ? keepInView : undefined}
            aria-current={id === currentId}
            style={{ paddingLeft: `${0.75 + depth * 0.8}rem`, opacity: isShown ? 1 : 0.5 }}
          >
            <span className={isComponent ? 'component' : 'faint'}>{name}</span>
            {key !== null && <span className="faint"> key={key}</span>}
            {hooks.map((hook, index) => (
              <div key={index} className="hook">
                {hook.name} <b>{hook.value}</b>
              </div>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}

interface TimelineProps {
  steps: Step[];
  current: Step | undefined;
  onSelect: (step: Step | undefined) => void;
  onClear: () => void;
}

export function Timeline({ steps, current, onSelect, onClear }: TimelineProps) {
  const list = useRef<HTMLOListElement>(null);
  const index = current ? steps.indexOf(current) : -1;
  // From the live view, going forward starts at the latest update.
  const latestUpdate = steps.findLastIndex(
    (step, at) => step.type === 'update' && steps[at - 1]?.type !== 'update',
  );
  const back = (): void => onSelect(current ? steps[Math.max(index - 1, 0)] : steps.at(-1));
  const forward = (): void => onSelect(steps[current ? index + 1 : Math.max(latestUpdate, 0)]);
  const file = current && sourceFileOf(current);

  useEffect(() => {
    if (!current) list.current!.scrollTop = list.current!.scrollHeight;
  }, [steps, current]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowUp: back, ArrowLeft: back, ArrowDown: forward, ArrowRight: forward }[
      event.key
    ];
    if (move) event.preventDefault();
    move?.();
  }

  return (
    <section className="panel timeline" aria-label="Timeline" onKeyDown={onKeyDown}>
      <h2>
        <span className="grow">Timeline</span>
        <button onClick={back}>◀ Back</button>
        <button onClick={forward}>Step ▶</button>
        <button onClick={onClear}>Clear</button>
      </h2>
      <ol ref={list} tabIndex={0}>
        {steps.map((step) => (
          <li
            key={step.number}
            ref={step === current ? keepInView : undefined}
            data-type={step.type}
            aria-current={step === current}
            onClick={() => onSelect(step)}
          >
            <span className="badge">{step.type}</span>
            <span>{step.text}</span>
          </li>
        ))}
      </ol>
      <p className="now" role="status">
        {current
          ? current.text
          : 'Use the result above, then press Step or an arrow key to walk through what happened.'}
        {file && <code>{file}</code>}
      </p>
    </section>
  );
}
