// The table with no runtime at all: the floor under every other figure.

import { find } from '../../page/scene.ts';
import { labelOf } from '../data.ts';
import { tableScenes } from './operations.ts';
import { COMMANDS, type Command } from './store.ts';

const template = document.createElement('tr');
template.innerHTML =
  '<td class="id"> </td><td class="name"><a class="label"> </a></td>' +
  '<td class="tools"><a class="remove"><span class="icon" aria-hidden="true"></span></a></td>' +
  '<td class="rest"></td>';

const labelText = (row: Node) => row.firstChild!.nextSibling!.firstChild!.firstChild as Text;

export const scenes = tableScenes((container) => {
  const buttons = COMMANDS.map((command) => `<button id="${command}">${command}</button>`);
  container.innerHTML = `<main><nav>${buttons.join('')}</nav><table><tbody></tbody></table></main>`;
  const body = find(container, 'tbody');
  let rows: Element[] = [];
  let selected: Element | undefined;
  let nextId = 1;

  function append(count: number): void {
    for (const end = nextId + count; nextId < end; nextId++) {
      const row = template.cloneNode(true) as Element;
      row.firstChild!.firstChild!.nodeValue = String(nextId);
      labelText(row).data = labelOf(nextId);
      rows.push(body.appendChild(row));
    }
  }

  function replace(count: number): void {
    body.textContent = '';
    rows = [];
    append(count);
  }

  const commands: Record<Command, () => void> = {
    create: () => replace(1000),
    'create-many': () => replace(10_000),
    append: () => append(1000),
    clear: () => replace(0),
    update() {
      for (let index = 0; index < rows.length; index += 10) labelText(rows[index]).data += ' !';
    },
    swap() {
      body.insertBefore(rows[998], rows[1]);
      body.insertBefore(rows[1], rows[999]);
      [rows[1], rows[998]] = [rows[998], rows[1]];
    },
  };

  container.addEventListener('click', (event) => {
    const target = event.target as Element;
    const row = target.closest('tr');
    if (!row) {
      commands[target.id as Command]();
    } else if (target.closest('.remove')) {
      rows.splice(rows.indexOf(row), 1);
      row.remove();
    } else {
      if (selected) selected.className = '';
      selected = row;
      row.className = 'selected';
    }
  });
  return () => container.replaceChildren();
});
