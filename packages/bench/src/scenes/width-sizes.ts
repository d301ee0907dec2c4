// The names and sizes of the width scenes, which both Node and the page need.

const KINDS: [kind: string, title: string, size: number][] = [
  ['insert', 'Insert # siblings', 10_000],
  ['reverse', 'Reverse # siblings', 10_000],
  ['shuffle', 'Shuffle # siblings', 10_000],
  ['remove', 'Remove # siblings', 10_000],
  ['insert-blank', 'Insert # siblings that render nothing', 10_000],
  ['shuffle-blank', 'Shuffle # siblings that render nothing', 10_000],
  ['remove-blank', 'Remove # siblings that render nothing', 10_000],
  ['updates', 'Queue # updates on one state', 10_000],
  ['contexts', 'Change # contexts', 1000],
  ['portals', 'Open # portals', 1000],
  ['boundaries', 'Reveal # Suspense boundaries', 1000],
  ['roots', 'Update # roots', 300],
];

export const WIDTH_SCENES = KINDS.flatMap(([kind, title, size]) =>
  [1, 10].map((scale) => ({
    name: scale === 1 ? kind : `${kind}-x10`,
    title: title.replace('#', (size * scale).toLocaleString('en')),
    tenTimes: scale === 1 ? undefined : kind,
    kind,
    size: size * scale,
  })),
);
