// The containers of one run, and their contents as a line of text.

import { PropertySymbol, Window } from 'happy-dom';
import type { Situation } from './trace.ts';

const window = new Window({ settings: { errorCapture: 'disabled' as never } });
export const happyWindow = window as unknown as typeof globalThis;

// Describing the page is the costliest part of a run, so it is done only after a change. Nothing
// uses a MutationObserver here, and this is the one method through which happy-dom would feed it.
let mutationCount = 0;
const { prototype } = window.Node;
const reportMutation = prototype[PropertySymbol.reportMutation];
prototype[PropertySymbol.reportMutation] = function (record) {
  mutationCount++;
  reportMutation.call(this, record);
};

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

export class Page {
  readonly document: Document;
  private readonly containers = new Map<string, HTMLElement>();
  /** Elements are numbered when first seen, which tells one that was kept from one made again. */
  private readonly serials = new Map<Element, number>();
  private readonly hiddenContents = new Map<Element, string>();
  private readonly situations: Set<Situation>;
  private describedAt = -1;
  private description = '';
  private hasFields = false;

  constructor(document: Document, situations: Set<Situation>) {
    this.document = document;
    this.situations = situations;
  }

  container(name: string): HTMLElement {
    let container = this.containers.get(name);
    if (!container) {
      container = this.document.createElement('main');
      this.document.body.appendChild(container);
      this.containers.set(name, container);
    }
    return container;
  }

  describe(): string {
    // What a field holds can change without any mutation.
    if (this.describedAt === mutationCount && !this.hasFields) return this.description;
    this.describedAt = mutationCount;
    this.hasFields = false;
    this.description = '';
    // Portal containers are made by renders, whose order need not be the same.
    for (const name of [...this.containers.keys()].sort()) {
      const contents = this.describeChildren(this.containers.get(name)!);
      if (contents) this.description += `${name}: ${contents} `;
    }
    return this.description;
  }

  private describeChildren(parent: Node): string {
    let text = '';
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === TEXT_NODE) text += node.nodeValue!;
      else if (node.nodeType === ELEMENT_NODE) text += this.describeElement(node as HTMLElement);
    }
    return text;
  }

  private describeElement(element: HTMLElement): string {
    const tag = element.localName;
    // The server's own additions to its HTML.
    if (tag === 'script' || tag === 'template') return '';
    if (!this.serials.has(element)) this.serials.set(element, this.serials.size + 1);
    let opening = `${element.getAttribute('id')}#${this.serials.get(element)}`;
    let contents = '';
    if (tag === 'input' || tag === 'select' || tag === 'textarea') {
      const field = element as HTMLInputElement;
      this.hasFields = true;
      contents = field.type === 'checkbox' ? `checked=${field.checked}` : `value=${field.value}`;
    } else {
      opening += ` v=${element.getAttribute('title')}`;
      contents = this.describeChildren(element);
    }
    if (element.getAttribute('style')?.includes('none')) {
      opening += ' hidden';
      this.situations.add('content hidden');
      if ((this.hiddenContents.get(element) ?? opening + contents) !== opening + contents) {
        this.situations.add('hidden content updated');
      }
      this.hiddenContents.set(element, opening + contents);
    } else {
      this.hiddenContents.delete(element);
    }
    return `<${opening}>${contents}</>`;
  }
}
