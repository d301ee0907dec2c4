import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { renderToPipeableStream } from 'react-dom/server';
import { Page, Source, type Section } from './page.tsx';

const LONGEST_DELAY = 10_000;

/** `?visitor=` names the visitor, and `?delay=` sets the milliseconds that the slowest data takes. */
export function handle(request: IncomingMessage, response: ServerResponse): void {
  const query = new URL(request.url!, 'http://localhost').searchParams;
  const visitor = query.get('visitor') ?? 'gardener';
  const delay = Math.min(Number(query.get('delay')) || 3000, LONGEST_DELAY);
  const data: Record<Section, Promise<string[]>> = {
    orders: sleep(delay / 3, [`A trowel for ${visitor}`, 'Twelve tulip bulbs']),
    reviews: sleep(delay, [`"Sturdy gloves", says ${visitor}`]),
  };

  const { pipe } = renderToPipeableStream(
    <Source value={(section) => data[section]}>
      <Page visitor={visitor} />
    </Source>,
    {
      bootstrapScripts: ['main.js'],
      onShellReady: () => void pipe(response.setHeader('content-type', 'text/html; charset=utf-8')),
      onShellError: () => void response.writeHead(500).end('The page could not be rendered.'),
      onError(error) {
        if (!response.destroyed) console.error(error);
      },
    },
  );
}
