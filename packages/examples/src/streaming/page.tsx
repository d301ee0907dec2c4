// The page, as both the server and the client render it.

import { createContext, Suspense, use, useId, useState } from 'react';

export type Section = 'orders' | 'reviews';

/** Gives a section's lines: from a slow database on the server, and from the page on the client. */
export const Source = createContext<(section: Section) => Promise<string[]>>(null!);

function Likes({ label }: { label: string }) {
  const [count, setCount] = useState(0);
  return (
    <button id={useId()} onClick={() => setCount(count + 1)}>
      {label}: {count}
    </button>
  );
}

function List({ section }: { section: Section }) {
  const lines = use(use(Source)(section));
  return (
    <section className="card" aria-label={section} data-lines={JSON.stringify(lines)}>
      <h2>Your {section}</h2>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <p>
        <Likes label={`Like ${section}`} />
      </p>
    </section>
  );
}

export function Page({ visitor }: { visitor: string }) {
  return (
    <html lang="en" data-visitor={visitor}>
      <head>
        <meta charSet="utf-8" />
        <title>{`Welcome, ${visitor}`}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="style.css" precedence="page" />
      </head>
      <body>
        <main>
          <header className="bar">
            <h1 className="grow">Welcome, {visitor}</h1>
            <Likes label="Like the shop" />
          </header>
          <p className="faint">This page is still arriving, and its buttons work already.</p>
          {(['orders', 'reviews'] as const).map((section) => (
            <Suspense key={section} fallback={<p className="card faint">Loading {section}…</p>}>
              <List section={section} />
            </Suspense>
          ))}
        </main>
      </body>
    </html>
  );
}
