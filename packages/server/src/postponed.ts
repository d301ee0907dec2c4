// What an aborted prerender hands to `resume`: JSON that says where its holes are. Users store it, so
// its field names are public, and a change to its meaning needs a new version and a migration.

import { typeName } from '#core/type-name';
import type { Props } from '#core/types';
import { stepKey, type Frame } from './frames.ts';
import { SheetStage } from './head/state.ts';
import { startReplay, type Step } from './replay.ts';
import {
  createBoundary,
  createRequest,
  Output,
  Status,
  type Boundary,
  type RenderOptions,
  type RenderRequest,
} from './request.ts';
import { Mode } from './scope.ts';
import { addShellTask } from './tasks.ts';

const VERSION = 1;

export interface Postponed {
  version: number;
  options: Pick<
    RenderOptions,
    | 'identifierPrefix'
    | 'namespaceURI'
    | 'progressiveChunkSize'
    | 'bootstrapScriptContent'
    | 'bootstrapScripts'
    | 'bootstrapModules'
  >;
  /** Null if not even the shell was finished, so that resuming starts from the top. */
  progress: {
    /** The elements on the way to the holes. `above` is a position in this list, or -1 for the root. */
    steps: [above: number, key: string, name: string | null][];
    holes: [step: number, index: number, segmentId: number, boundaryId: number][];
    /** The props of the stylesheets that each boundary has to wait for. */
    sheetsByBoundary: [boundaryId: number, sheets: Props[]][];
    /** What the page has been sent, and must not get again. */
    helpers: string[];
    hints: string[];
    resources: string[];
    hasParkedStyles: boolean;
    animatesReveals: boolean;
    ending: string;
    idCount: number;
    formCount: number;
  } | null;
}

type Progress = NonNullable<Postponed['progress']>;

/** Call after the prelude has been taken. Returns null if nothing is left to do. */
export function describePostponed(request: RenderRequest): Postponed | null {
  const { identifierPrefix, namespaceURI, progressiveChunkSize } = request.options;
  const options = { identifierPrefix, namespaceURI, progressiveChunkSize };
  let state: Postponed;
  if (request.shell) {
    const { bootstrapScriptContent, bootstrapScripts, bootstrapModules } = request.options;
    const all = { ...options, bootstrapScriptContent, bootstrapScripts, bootstrapModules };
    state = { version: VERSION, options: all, progress: null };
  } else {
    state = { version: VERSION, options, progress: describeProgress(request) };
    if (state.progress!.holes.length === 0) return null;
  }
  // The caller gets what it would read back from storage.
  return JSON.parse(JSON.stringify(state)) as Postponed;
}

function describeProgress(request: RenderRequest): Progress {
  const steps: Progress['steps'] = [];
  const holes: Progress['holes'] = [];
  const boundaries = new Set<Boundary>();
  const positions = new Map<Frame | Step, number>();

  /** Lists the way down to a frame or a step, as far as it is not listed yet. */
  function list(last: Frame | Step): number {
    const unlisted: (Frame | Step)[] = [];
    let at = last;
    for (; at.parent && !positions.has(at); at = at.parent) unlisted.push(at);
    let position = positions.get(at) ?? -1;
    for (const each of unlisted.reverse()) {
      if ('holes' in each) position = steps.push([position, each.key, each.name]) - 1;
      else if (each.type)
        position =
          steps.push([position, stepKey(each.type, each.key, each.index), typeName(each.type)]) - 1;
      positions.set(each, position);
    }
    return position;
  }

  function addHole(
    place: Frame | Step,
    index: number,
    id: number | null,
    boundary: Boundary | null,
  ): void {
    // A hole whose placeholder was never sent is in content that the client will render.
    if (id === null || boundary?.status !== Status.Pending) return;
    holes.push([list(place), index, id, boundary.id!]);
    boundaries.add(boundary);
  }

  for (const { origin, index, segment, boundary } of request.tasks)
    addHole(origin, index, segment.id, boundary);
  for (const { step, index, id, boundary } of request.resumption?.missing ?? [])
    addHole(step, index, id, boundary);

  const { head, sent, animatesReveals, ending, idCount, formCount } = request;
  const sheetsByBoundary: Progress['sheetsByBoundary'] = [...boundaries].map(
    ({ id, contentNeeds }) => [
      id!,
      [...contentNeeds.sheets]
        .filter(({ stage }) => stage !== SheetStage.Linked)
        .map(({ props }) => props),
    ],
  );
  const known = {
    helpers: [...sent],
    hints: [...head.hinted.keys()],
    resources: [...head.used],
    hasParkedStyles: head.hasParkedStyles,
  };
  return { steps, holes, sheetsByBoundary, ...known, animatesReveals, ending, idCount, formCount };
}

/** Leaves `state` as it is, so that one stored state can serve many requests. */
export function resumeRequest(
  output: Output,
  children: unknown,
  state: Postponed,
  given: RenderOptions,
): RenderRequest {
  if (state?.version !== VERSION) {
    throw Error(
      `Cannot resume postponed state of version ${String(state?.version)}: this release reads version ${VERSION}. ` +
        "Pass the `postponed` value of ramie's `prerender`, or prerender the page again.",
    );
  }
  const { nonce, signal, onError, onBrowserBailout, onShellReady, onShellError, onAllReady } =
    given;
  const callbacks = { onError, onBrowserBailout, onShellReady, onShellError, onAllReady };
  const request = createRequest(output, { ...state.options, nonce, signal, ...callbacks });
  const task = addShellTask(request, children);
  const { progress } = state;
  if (progress === null) return request;

  const { animatesReveals, ending, idCount, formCount } = progress;
  Object.assign(request, { shell: null, animatesReveals, ending, idCount, formCount });
  request.head.hasParkedStyles = progress.hasParkedStyles;
  for (const name of progress.helpers) request.sent.add(name);
  for (const key of progress.hints) request.head.hinted.set(key, {});
  for (const key of progress.resources) request.head.used.add(key);

  const boundaries = new Map<number, Boundary>();
  for (const [id, sheets] of progress.sheetsByBoundary) {
    const boundary = { ...createBoundary(Mode.Flow), id };
    for (const props of sheets) {
      const sheet = { props, stage: SheetStage.Preloaded };
      boundary.contentNeeds.sheets.add(sheet);
      request.head.sheets.set('style ' + (props.href as string), sheet);
    }

    boundaries.set(id, boundary);
  }
  startReplay(task, progress, boundaries);
  return request;
}
