// A tree of 5,000 components with nine hooks each: mounted, rendered again and unmounted.

import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { expectEqual, expectTexts, find, type Scenes } from '../../page/scene.ts';
import { labelOf, range } from '../data.ts';
import { show } from './show.ts';

const SIZE = 5000;
const BRANCHES = 4;
const Theme = createContext('light');
/** Effects that have run and are not yet cleaned up; `versions` is the sum of what they saw. */
const live = { layoutEffects: 0, versions: 0 };

function Branch({ id, version }: { id: number; version: number }) {
  const [isOpen, setOpen] = useState(true);
  const [visits, visit] = useReducer((count: number) => count + 1, 0);
  const theme = useContext(Theme);
  const element = useRef<HTMLDivElement>(null);
  const label = useMemo(() => labelOf(id), [id]);
  const childIds = useMemo(
    () => range(BRANCHES, id * BRANCHES + 1).filter((child) => child < SIZE),
    [id],
  );
  const toggle = useCallback(() => setOpen((wasOpen) => !wasOpen), []);
  useLayoutEffect(() => {
    if (element.current) live.layoutEffects++;
    return () => void live.layoutEffects--;
  }, []);
  useEffect(() => {
    live.versions += version;
    return () => void (live.versions -= version);
  }, [version]);
  return (
    <div ref={element} className={theme} data-visits={visits}>
      <span title={label} onClick={toggle} onFocus={visit}>
        {version}
      </span>
      {isOpen && childIds.map((child) => <Branch key={child} id={child} version={version} />)}
    </div>
  );
}

function Tree() {
  const [version, setVersion] = useState(1);
  return (
    <Theme.Provider value="dark">
      <button onClick={() => setVersion(version + 1)}>Refresh</button>
      <Branch id={0} version={version} />
    </Theme.Provider>
  );
}

function checkTree(container: Element, size: number, version: number): void {
  expectTexts(container, '.dark > span', size, () => version);
  expectEqual('number of layout effects', live.layoutEffects, size);
  expectEqual('sum over passive effects', live.versions, size * version);
}

function switchable(container: Element): { mount: () => void; unmount: () => void } {
  let root: Root | undefined;
  return {
    mount() {
      root = createRoot(container);
      root.render(<Tree />);
    },
    unmount() {
      root?.unmount();
      root = undefined;
    },
  };
}

export const hookTreeScenes: Scenes = {
  mount: {
    steps: 2,
    start(container) {
      const { mount, unmount } = switchable(container);
      const check = () => checkTree(container, SIZE, 1);
      return { prepare: unmount, run: mount, check, stop: unmount };
    },
  },
  rerender: {
    steps: 4,
    async start(container) {
      const stop = await show(container, <Tree />);
      const button = find(container, 'button');
      const check = (step: number) => checkTree(container, SIZE, step + 2);
      return { run: () => button.click(), check, stop };
    },
  },
  unmount: {
    steps: 2,
    start(container) {
      const { mount, unmount } = switchable(container);
      const check = () => checkTree(container, 0, 0);
      return { prepare: mount, run: unmount, check, stop: unmount };
    },
  },
};
