import {
  createContext,
  StrictMode,
  useContext,
  useEffect,
  useMemo,
  useReducer,
  useState,
  type ReactNode,
} from 'react';
import { createRoot } from 'react-dom/client';
import { Card } from './card.tsx';
import { COLUMNS, reduceTasks, TAGS, type Task } from './tasks.ts';

const Theme = createContext({ isDark: false, toggle() {} });

function ThemeProvider({ children }: { children: ReactNode }) {
  const [isDark, setDark] = useState(() => matchMedia('(prefers-color-scheme: dark)').matches);
  const theme = useMemo(() => ({ isDark, toggle: () => setDark(!isDark) }), [isDark]);
  return (
    <Theme value={theme}>
      <div className="board" style={{ colorScheme: isDark ? 'dark' : 'light' }}>
        {children}
      </div>
    </Theme>
  );
}

function ThemeButton() {
  const theme = useContext(Theme);
  return <button onClick={() => theme.toggle()}>{theme.isDark ? 'Light' : 'Dark'} theme</button>;
}

function NewTask({ tag, onAdd }: { tag: string; onAdd: (task: Task) => void }) {
  const [title, setTitle] = useState('');
  return (
    <form
      className="bar"
      onSubmit={(event) => {
        event.preventDefault();
        onAdd({ id: String(Math.random()), title: title.trim(), tag, column: 0 });
        setTitle('');
      }}
    >
      <input
        className="grow"
        placeholder="What needs doing?"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button className="primary" disabled={!title.trim()}>
        Add to #{tag}
      </button>
    </form>
  );
}

function Board() {
  const [tasks, dispatch] = useReducer(reduceTasks, []);
  const [status, setStatus] = useState('Loading…');
  const [search, setSearch] = useState('');
  const [tag, setTag] = useState<string | null>(null);

  useEffect(() => {
    const controller = new AbortController();
    fetch('tasks.json', { signal: controller.signal })
      .then((response) => response.json())
      .then((loaded: Task[]) => {
        dispatch({ type: 'load', tasks: loaded });
        setStatus('');
      })
      .catch(() => controller.signal.aborted || setStatus('The tasks could not be loaded.'));
    return () => controller.abort();
  }, []);

  const shown = tasks.filter(
    (task) => (!tag || task.tag === tag) && task.title.toLowerCase().includes(search.toLowerCase()),
  );

  return (
    <main>
      <header className="bar">
        <h1 className="grow">Garden shop tasks</h1>
        <input
          type="search"
          placeholder="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        {TAGS.map((name) => (
          <button
            key={name}
            aria-pressed={tag === name}
            onClick={() => setTag(tag === name ? null : name)}
          >
            #{name}
          </button>
        ))}
        <ThemeButton />
      </header>
      <NewTask tag={tag ?? TAGS[0]} onAdd={(task) => dispatch({ type: 'add', task })} />
      {status && <p className="faint">{status}</p>}
      <div className="columns">
        {COLUMNS.map((name, column) => {
          const cards = shown.filter((task) => task.column === column);
          return (
            <section key={name} aria-label={name}>
              <h2>
                {name} <span className="faint">{cards.length}</span>
              </h2>
              <ul>
                {cards.map((task, index) => (
                  <Card
                    key={task.id}
                    task={task}
                    aboveId={cards[index - 1]?.id}
                    belowId={cards[index + 1]?.id}
                    dispatch={dispatch}
                  />
                ))}
              </ul>
            </section>
          );
        })}
      </div>
    </main>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <ThemeProvider>
      <Board />
    </ThemeProvider>
  </StrictMode>,
);
