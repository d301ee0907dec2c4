import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import type { Lesson } from '../lesson.ts';
import { loadSaved, store } from './storage.ts';
import { Workbench } from './workbench.tsx';

/** Both are filled in by the build. */
declare const LESSONS: Lesson[];
declare const HAS_SERVER: boolean;

const lessons = LESSONS;

function subscribeToHash(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

function open(id: string): void {
  location.hash = id;
}

function Playground() {
  const hash = useSyncExternalStore(subscribeToHash, () => location.hash);
  const index = Math.max(
    lessons.findIndex(({ id }) => hash === '#' + id),
    0,
  );
  const lesson = lessons[index];
  const [saved, setSaved] = useState(loadSaved);
  const theme =
    saved.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  const otherTheme = theme === 'dark' ? 'light' : 'dark';

  useEffect(() => store(saved), [saved]);
  useLayoutEffect(() => document.documentElement.style.setProperty('color-scheme', theme), [theme]);

  function edit(code: string): void {
    const { [lesson.id]: _, ...others } = saved.edits;
    setSaved({ ...saved, edits: code === lesson.code ? others : { ...others, [lesson.id]: code } });
  }

  return (
    <>
      <header>
        <strong>
          ramie <span className="faint">playground</span>
        </strong>
        <button
          aria-label="Previous lesson"
          disabled={index === 0}
          onClick={() => open(lessons[index - 1].id)}
        >
          ←
        </button>
        <select
          aria-label="Lesson"
          value={lesson.id}
          onChange={(event) => open(event.target.value)}
        >
          {lessons.map(({ id, title }, at) => (
            <option key={id} value={id}>{`${at + 1}. ${title}`}</option>
          ))}
        </select>
        <button
          aria-label="Next lesson"
          disabled={index === lessons.length - 1}
          onClick={() => open(lessons[index + 1].id)}
        >
          →
        </button>
        <nav className="grow" aria-label="Examples">
          <span className="faint">Example apps:</span>
          <a href="task-board/index.html">Task board</a>
          <a href="concurrent/index.html">Concurrency</a>
          {HAS_SERVER && <a href="streaming/">Streaming</a>}
        </nav>
        <button onClick={() => setSaved({ ...saved, theme: otherTheme })}>
          {otherTheme === 'dark' ? 'Dark' : 'Light'} theme
        </button>
      </header>
      <Workbench
        key={lesson.id}
        lesson={lesson}
        code={saved.edits[lesson.id] ?? lesson.code}
        theme={theme}
        onEdit={edit}
      />
    </>
  );
}

createRoot(document.getElementById('app')!).render(<Playground />);
