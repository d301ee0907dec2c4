import { hydrateRoot } from 'react-dom/client';
import { Page, Source, type Section } from './page.tsx';

const loaded = new Map<Section, Promise<string[]>>();

/** A section hydrates only once its HTML is there, and that carries its data. */
function readFromPage(section: Section): Promise<string[]> {
  if (!loaded.has(section)) {
    const { lines = '[]' } =
      document.querySelector<HTMLElement>(`[aria-label=${section}]`)?.dataset ?? {};
    loaded.set(section, Promise.resolve(JSON.parse(lines) as string[]));
  }
  return loaded.get(section)!;
}

hydrateRoot(
  document,
  <Source value={readFromPage}>
    <Page visitor={document.documentElement.dataset.visitor!} />
  </Source>,
);
