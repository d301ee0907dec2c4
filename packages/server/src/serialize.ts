// Turns a tree of segments into HTML. Whatever is not ready gets a numbered placeholder, and is sent
// later in a hidden container with the same number.

import type { Props } from '#core/types';
import { writeAttribute, writeAttributes } from './attributes.ts';
import { addNeeds, type Needs } from './head/state.ts';
import { Output, Status, type Boundary, type RenderRequest, type Segment } from './request.ts';
import { Mode } from './scope.ts';
import { mayDefer } from './tasks.ts';

/** About what a slow connection carries in half a second. */
const DEFAULT_CHUNK_SIZE = 12_800;

export const enum Occasion {
  Shell,
  Reveal,
  /** Part of a boundary that cannot be revealed yet, so deferring anything in it gains nothing. */
  Advance,
}

export interface Serialization {
  readonly request: RenderRequest;
  readonly occasion: Occasion;
  /** Collects what the boundaries in it need. The shell's head has all of that anyway. */
  readonly needs: Needs | null;
  size: number;
}

/** B is for a boundary, P for a placeholder, and S for the segment that replaces either. */
export function elementId(request: RenderRequest, letter: 'B' | 'P' | 'S', id: number): string {
  return `${request.prefix}${letter}:${id.toString(16)}`;
}

function template(props: Props): string {
  return `<template${writeAttributes('template', props)}></template>`;
}

export function serialize(serialization: Serialization, top: Segment): string {
  const { request } = serialization;
  const hasMarkers = request.output !== Output.StaticMarkup;
  let html = '';
  const stack: Segment['parts'] = [top];
  for (let part = stack.pop(); part !== undefined; part = stack.pop()) {
    if (typeof part === 'string') {
      html += part;
    } else if (!('parts' in part)) {
      const [opening, shown] = openBoundary(serialization, part);
      if (hasMarkers) html += opening;
      stack.push(hasMarkers ? '<!--/$-->' : '', shown);
    } else if (part.isDone) {
      // Sent HTML is let go of at once.
      while (part.parts.length > 0) stack.push(part.parts.pop()!);
    } else if (request.output < Output.String) {
      part.isAwaited = true;
      part.isInline = false;
      part.id = request.idCount++;
      html += template({ id: elementId(request, 'P', part.id) });
    }
  }
  return html;
}

function openBoundary(serialization: Serialization, boundary: Boundary): [string, Segment] {
  const { request, needs } = serialization;
  const { status, fallback } = boundary;
  if (status === Status.Abandoned) {
    const [digest, message, stack, componentStack] = boundary.failure;
    const details = {
      'data-dgst': digest,
      'data-msg': message,
      'data-stck': stack,
      'data-cstck': componentStack,
    };
    return ['<!--$!-->' + template(details), fallback];
  }
  if (status === Status.Complete && !isBetterDeferred(serialization, boundary)) {
    serialization.size += boundary.size;
    addNeeds(needs, boundary.contentNeeds);
    return ['<!--$-->', boundary.content];
  }

  boundary.id = boundary.content.id = request.idCount++;
  if (status === Status.Complete) request.completed.push(boundary);
  else if (boundary.unsent.length > 0) request.partial.add(boundary);
  if (status === Status.Pending) addNeeds(needs, boundary.fallbackNeeds);
  return ['<!--$?-->' + template({ id: elementId(request, 'B', boundary.id) }), fallback];
}

function isBetterDeferred({ request, occasion, size }: Serialization, boundary: Boundary): boolean {
  if (occasion === Occasion.Advance || !mayDefer(request, boundary)) return false;
  const { sheets, hasImages } = boundary.contentNeeds;
  const limit = request.options.progressiveChunkSize ?? DEFAULT_CHUNK_SIZE;
  return (
    size + boundary.size > limit || hasImages || (occasion !== Occasion.Shell && sheets.size > 0)
  );
}

/** The parser accepts rows only in a table, and knows SVG only by what is around it. */
export function hiddenContainer(
  request: RenderRequest,
  { mode, id }: Segment,
  html: string,
): string {
  const name = writeAttribute('', 'id', elementId(request, 'S', id!));
  if (mode === Mode.Svg || mode === Mode.Math) {
    const tag = mode === Mode.Svg ? 'svg' : 'math';
    return `<${tag} aria-hidden="true" style="display:none"${name}>${html}</${tag}>`;
  }
  if (mode < Mode.Table) return `<div hidden${name}>${html}</div>`;
  if (mode === Mode.Table) return `<table hidden${name}>${html}</table>`;
  const tag = mode === Mode.TableBody ? 'tbody' : mode === Mode.Row ? 'tr' : 'colgroup';
  return `<table hidden><${tag}${name}>${html}</${tag}></table>`;
}
