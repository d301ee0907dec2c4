// The scenes of the app suite.

import type { Scenes } from '../../page/scene.ts';
import { coldStart } from './cold-start.ts';
import { typing } from './form.tsx';
import { hookTreeScenes } from './hook-tree.tsx';
import { shuffle } from './shuffle.tsx';
import { smallUpdateScenes } from './small-updates.tsx';

export const scenes: Scenes = {
  ...hookTreeScenes,
  ...smallUpdateScenes,
  shuffle,
  typing,
  'cold-start': coldStart,
};
