import { memo, useDeferredValue, useState } from 'react';

const COLOURS = 'Red Golden Silver Blue Dusky Spotted Pale Scarlet Velvet Frosted'.split(' ');
const PLACES = 'alpine marsh coastal meadow desert forest'.split(' ');
const PLANTS = COLOURS.flatMap((colour) =>
  PLACES.flatMap((place) =>
    ['fern', 'iris', 'sage', 'nettle', 'poppy'].map((plant) => `${colour} ${place} ${plant}`),
  ),
);

/** Takes a millisecond on purpose, so that the whole list takes 300. */
function SlowRow({ name, query }: { name: string; query: string }) {
  for (const end = performance.now() + 1; performance.now() < end;);
  const start = name.toLowerCase().indexOf(query.toLowerCase());
  if (start < 0) return null;
  const end = start + query.length;
  return (
    <li>
      {name.slice(0, start)}
      <mark>{name.slice(start, end)}</mark>
      {name.slice(end)}
    </li>
  );
}

const Results = memo(function Results({ query }: { query: string }) {
  return PLANTS.map((name) => <SlowRow key={name} name={name} query={query} />);
});

export function Search() {
  const [query, setQuery] = useState('');
  const shownQuery = useDeferredValue(query);
  return (
    <>
      <p className="faint">
        This list takes 300 ms to render. Typing interrupts it, so the field never lags.
      </p>
      <div className="bar">
        <input
          className="grow"
          placeholder="Search 300 plants"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </div>
      <ul className={query === shownQuery ? 'card results' : 'card results stale'}>
        <Results query={shownQuery} />
      </ul>
    </>
  );
}
