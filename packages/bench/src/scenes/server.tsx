// The ways to render the shop page in Node. Each gives the bytes that a server would send, so that
// a string left as a rope pays for being flattened.

import { Writable } from 'node:stream';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { Shop } from './shop.tsx';

export type ServerScenes = Record<string, () => Buffer | Promise<Buffer>>;

export const scenes: ServerScenes = {
  string: () => Buffer.from(renderToString(<Shop />)),
  stream: () =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      const response = new Writable({
        write(chunk: Buffer, _encoding, done) {
          chunks.push(chunk);
          done();
        },
      });
      response.on('finish', () => resolve(Buffer.concat(chunks)));
      const stream = renderToPipeableStream(<Shop />, {
        // Preact calls this before `stream` is assigned.
        onShellReady: () => queueMicrotask(() => stream.pipe(response)),
        onError: reject,
      });
    }),
};
