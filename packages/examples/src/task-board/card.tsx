import { memo, useEffect, useState, type Dispatch } from 'react';
import { COLUMNS, type Action, type Task } from './tasks.ts';

function useStopwatch(isRunning: boolean): string {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    if (!isRunning) return undefined;
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, [isRunning]);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

function Title({ title, onRename }: { title: string; onRename: (title: string) => void }) {
  const [draft, setDraft] = useState<string | null>(null);
  if (draft === null) {
    return (
      <button className="title" title="Rename" onClick={() => setDraft(title)}>
        {title}
      </button>
    );
  }
  function finish(): void {
    onRename(draft!.trim() || title);
    setDraft(null);
  }
  return (
    <input
      className="title"
      aria-label="Title"
      autoFocus
      value={draft}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={finish}
      onKeyDown={({ key }) => {
        if (key === 'Enter') finish();
        if (key === 'Escape') setDraft(null);
      }}
    />
  );
}

interface CardProps {
  task: Task;
  aboveId: string | undefined;
  belowId: string | undefined;
  dispatch: Dispatch<Action>;
}

export const Card = memo(function Card({ task, aboveId, belowId, dispatch }: CardProps) {
  const { id, title, tag, column } = task;
  const [isRunning, setRunning] = useState(false);
  const time = useStopwatch(isRunning);
  const change = (fields: Partial<Task>): void => dispatch({ type: 'change', id, change: fields });
  const swapWith = (otherId?: string): void => dispatch({ type: 'swap', id, otherId: otherId! });

  return (
    <li className={isRunning ? 'card task running' : 'card task'}>
      <Title title={title} onRename={(next) => change({ title: next })} />
      <div className="bar">
        <span className="tag grow">#{tag}</span>
        <button aria-label="Timer" aria-pressed={isRunning} onClick={() => setRunning(!isRunning)}>
          <time>{time}</time>
        </button>
        <button
          aria-label="Move left"
          disabled={column === 0}
          onClick={() => change({ column: column - 1 })}
        >
          ←
        </button>
        <button aria-label="Move up" disabled={!aboveId} onClick={() => swapWith(aboveId)}>
          ↑
        </button>
        <button aria-label="Move down" disabled={!belowId} onClick={() => swapWith(belowId)}>
          ↓
        </button>
        <button
          aria-label="Move right"
          disabled={column === COLUMNS.length - 1}
          onClick={() => change({ column: column + 1 })}
        >
          →
        </button>
        <button aria-label="Delete" onClick={() => dispatch({ type: 'remove', id })}>
          ×
        </button>
      </div>
    </li>
  );
});
