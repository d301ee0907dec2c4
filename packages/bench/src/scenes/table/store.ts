// The table's state and its changes, shared by every version of the table that has a virtual DOM.

import { labelOf } from '../data.ts';

export interface Row {
  id: number;
  label: string;
}

export interface State {
  rows: Row[];
  selected: number;
  nextId: number;
}

export const COMMANDS = ['create', 'create-many', 'append', 'update', 'swap', 'clear'] as const;
export type Command = (typeof COMMANDS)[number];
export type Action = { type: Command } | { type: 'select' | 'remove'; id: number };

export const INITIAL_STATE: State = { rows: [], selected: 0, nextId: 1 };

function withNewRows(state: State, kept: Row[], count: number): State {
  const rows = kept.slice();
  const nextId = state.nextId + count;
  for (let id = state.nextId; id < nextId; id++) rows.push({ id, label: labelOf(id) });
  return { ...state, rows, nextId };
}

export function reduce(state: State, action: Action): State {
  switch (action.type) {
    case 'create':
      return withNewRows(state, [], 1000);
    case 'create-many':
      return withNewRows(state, [], 10_000);
    case 'append':
      return withNewRows(state, state.rows, 1000);
    case 'update': {
      const rows = state.rows.slice();
      for (let index = 0; index < rows.length; index += 10) {
        rows[index] = { id: rows[index].id, label: rows[index].label + ' !' };
      }
      return { ...state, rows };
    }
    case 'swap': {
      const rows = state.rows.slice();
      [rows[1], rows[998]] = [rows[998], rows[1]];
      return { ...state, rows };
    }
    case 'clear':
      return { ...state, rows: [] };
    case 'select':
      return { ...state, selected: action.id };
    case 'remove':
      return { ...state, rows: state.rows.filter((row) => row.id !== action.id) };
  }
}
