import { Activity, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Notes } from './notes.tsx';
import { Search } from './search.tsx';

const TABS = Object.entries({ Search: <Search />, Notes: <Notes /> });

function App() {
  const [current, setCurrent] = useState('Search');
  return (
    <main>
      <header className="bar">
        <h1 className="grow">Plant finder</h1>
        <span className="faint">Tabs keep their state while hidden</span>
        {TABS.map(([name]) => (
          <button key={name} aria-pressed={name === current} onClick={() => setCurrent(name)}>
            {name}
          </button>
        ))}
      </header>
      {TABS.map(([name, content]) => (
        <Activity key={name} mode={name === current ? 'visible' : 'hidden'}>
          <section aria-label={name}>{content}</section>
        </Activity>
      ))}
    </main>
  );
}

createRoot(document.getElementById('app')!).render(<App />);
