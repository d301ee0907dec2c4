// <html>, <head> and <body>. They are held back until the shell is sent, because the head collects
// tags from everywhere. A boundary may hold them too, and then the shell waits to learn which apply.

import type { Props } from '#core/types';
import { innerHtml } from './content.ts';
import { startTag } from './elements.ts';
import { ONLY_CHILD } from './frames.ts';
import {
  createSegment,
  Status,
  type Boundary,
  type RenderRequest,
  type Segment,
  type Task,
} from './request.ts';
import { Mode, type Scope } from './scope.ts';
import { createTask } from './tasks.ts';

export interface Page {
  /** The start tags. */
  html?: string;
  head?: string;
  body?: string;
  readonly headContent: Segment[];
  /** The boundaries in here that might hold more of them. */
  readonly boundaries: Boundary[];
}

/** Returned in place of the children of <head>, which go into a segment of their own. */
export const HEAD_CONTENT = {};

export function createPage(): Page {
  return { headContent: [], boundaries: [] };
}

export function isPageTag(tag: string, { mode }: Scope): boolean {
  return tag === 'html' ? mode === Mode.Top : tag === 'head' || tag === 'body';
}

/** Returns whether it is the head. */
export function writePageTag(task: Task, name: string, props: Props, scope: Scope): boolean {
  const { request } = task;
  const page = task.page!;
  const tag = name as 'html' | 'head' | 'body';
  if (page[tag] !== undefined) throw Error(`The \`<${tag}>\` tag may only be rendered once.`);
  page[tag] = startTag(tag, props, scope) + innerHtml(props);
  // Tells the client what to clear if it renders this boundary itself.
  if (page !== request.page) task.html += `<!--${tag}-->`;
  task.endsInText = false;

  if (tag === 'body' && !request.ending.includes('body'))
    request.ending = '</body>' + request.ending;
  if (tag === 'html' && !request.ending.includes('html')) request.ending += '</html>';
  return tag === 'head';
}

export function renderHeadContent(task: Task, children: unknown): Task {
  const segment = createSegment(Mode.Head);

  task.page!.headContent.push(segment);
  return createTask(task.request, task, segment, children, task.frame, ONLY_CHILD);
}

/** The page as the shell will show it, or null if a pending boundary may still change it. */
export function settlePage(request: RenderRequest): (Page & { size: number }) | null {
  const settled = { ...createPage(), size: request.shellSize };
  let isWaiting = false;
  const pages = [request.page];
  for (const page of pages) {
    settled.html ??= page.html;
    settled.head ??= page.head;
    settled.body ??= page.body;
    settled.headContent.push(...page.headContent);
    for (const { status, pages: own, size, fallback } of page.boundaries) {
      if (status === Status.Complete) settled.size += size;
      if (status === Status.Complete) pages.push(own!.content);
      else if (status === Status.Abandoned && fallback.isDone) pages.push(own!.fallback);
      else isWaiting = true;
    }
  }
  return isWaiting && !(settled.head && settled.body) ? null : settled;
}
