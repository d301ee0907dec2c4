// The table at Inferno's best: the calls that its JSX compiler emits when given every hint about
// children, with linked events and a hook that skips unchanged rows.

import { linkEvent, newComponentVNode, newVNode, render, type VNode } from 'inferno';
import { tableScenes } from './operations.ts';
import { COMMANDS, INITIAL_STATE, reduce, type Action, type Row } from './store.ts';

// Values of Inferno's VNodeFlags, a const enum that its compiler writes out as numbers.
const ELEMENT = 1;
const WITH_TEXT = ELEMENT | 2;
const WITH_CHILDREN = ELEMENT | 4;
const WITH_CHILD = ELEMENT | 8;
const EMPTY = ELEMENT | 16;
const WITH_KEYED_CHILDREN = ELEMENT | 32;
const FUNCTION_COMPONENT = 8192 | 16;

interface RowProps {
  row: Row;
  isSelected: boolean;
  select: (id: number) => void;
  remove: (id: number) => void;
}

function TableRow({ row, isSelected, select, remove }: RowProps): VNode {
  const icon = newVNode(EMPTY, 'span', 'icon', null, { 'aria-hidden': 'true' });
  const label = newVNode(WITH_TEXT, 'a', 'label', row.label, {
    onClick: linkEvent(row.id, select),
  });
  const cross = newVNode(WITH_CHILD, 'a', 'remove', icon, { onClick: linkEvent(row.id, remove) });
  return newVNode(WITH_CHILDREN, 'tr', isSelected ? 'selected' : '', [
    newVNode(WITH_TEXT, 'td', 'id', row.id),
    newVNode(WITH_CHILD, 'td', 'name', label),
    newVNode(WITH_CHILD, 'td', 'tools', cross),
    newVNode(EMPTY, 'td', 'rest'),
  ]);
}

const ROW_HOOKS = {
  onComponentShouldUpdate: (last: RowProps, next: RowProps) =>
    last.row !== next.row || last.isSelected !== next.isSelected,
};

export const scenes = tableScenes((container) => {
  let state = INITIAL_STATE;
  const select = (id: number) => dispatch({ type: 'select', id });
  const remove = (id: number) => dispatch({ type: 'remove', id });
  const buttons = COMMANDS.map((type) =>
    newVNode(WITH_TEXT, 'button', null, type, { id: type, onClick: () => dispatch({ type }) }),
  );
  const toolbar = newVNode(WITH_CHILDREN, 'nav', null, buttons);

  function dispatch(action: Action): void {
    state = reduce(state, action);
    show();
  }

  function show(): void {
    const rows = state.rows.map((row) => {
      const props = { row, isSelected: row.id === state.selected, select, remove };
      return newComponentVNode(FUNCTION_COMPONENT, TableRow, props, row.id, ROW_HOOKS);
    });
    const body = newVNode(WITH_KEYED_CHILDREN, 'tbody', null, rows);
    const table = newVNode(WITH_CHILD, 'table', null, body);
    render(newVNode(WITH_CHILDREN, 'main', null, [toolbar, table]), container);
  }

  show();
  return () => render(null, container);
});
