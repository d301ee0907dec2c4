// Compiles and runs a bundle that the page has never seen, up to its first render and effects.

import { expectEqual, expectTexts, type Scene } from '../../page/scene.ts';

export const coldStart: Scene = {
  steps: 1,
  start(container, bundle) {
    container.id = 'root';
    document.title = '';
    const script = document.createElement('script');
    // V8 caches compiled code by its source text.
    script.textContent = `${bundle}\n// ${crypto.randomUUID()}`;
    return {
      run: () => document.head.append(script),
      check() {
        expectTexts(container, 'button', 1, () => 'Clicked 0 times');
        expectEqual('title', document.title, 'Count: 0');
      },
      stop: () => script.remove(),
    };
  },
};
