// Hydrates the shop page, from the HTML of the same runtime's server, and then clicks on it.

import { hydrateRoot, type Root } from 'react-dom/client';
import { expectEqual, expectTexts, find, type Scenes } from '../page/scene.ts';
import { settle } from '../page/task-queue.ts';
import { ELEMENT_COUNT, live, PRODUCT_COUNT, Shop } from './shop.tsx';

export const scenes: Scenes = {
  hydrate: {
    steps: 10,
    async start(parent, html) {
      let root: Root | undefined;
      let container = parent;
      let serverElements: Element[] = [];

      function prepare(): void {
        root?.unmount();
        // A container that was used before would already have its event listeners.
        container = document.createElement('div');
        container.innerHTML = html;
        parent.replaceChildren(container);
      }

      function run(): void {
        root = hydrateRoot(container, <Shop />);
      }

      // Touching an element makes its JavaScript wrapper, which is part of the cost of hydration.
      // So one untimed pass watches every element and tries a click, and timed ones watch a few.
      prepare();
      serverElements = [...container.querySelectorAll('*')];
      run();
      await settle();
      find(container, 'button').click();
      await settle();
      expectTexts(container, 'output', PRODUCT_COUNT, (index) => (index === 0 ? 1 : 0));
      const checkKept = () => {
        const kept = serverElements.every((element) => element.isConnected);
        expectEqual('survival of the server’s elements', kept, true);
      };
      checkKept();

      return {
        prepare() {
          prepare();
          serverElements = [find(container, 'h1'), find(container, 'article:last-child output')];
        },
        run,
        check() {
          checkKept();
          expectEqual('number of elements', container.querySelectorAll('*').length, ELEMENT_COUNT);
          expectEqual('number of effects', live.effects, PRODUCT_COUNT);
        },
        stop: () => root?.unmount(),
      };
    },
  },
};
