// The table as a React app would write it. React, Preact and ramie all run this file.

import { memo, useReducer, type Dispatch } from 'react';
import { createRoot } from 'react-dom/client';
import { tableScenes } from './operations.ts';
import { COMMANDS, INITIAL_STATE, reduce, type Action, type Row } from './store.ts';

interface RowProps {
  row: Row;
  isSelected: boolean;
  dispatch: Dispatch<Action>;
}

const TableRow = memo(function TableRow({ row, isSelected, dispatch }: RowProps) {
  return (
    <tr className={isSelected ? 'selected' : ''}>
      <td className="id">{row.id}</td>
      <td className="name">
        <a className="label" onClick={() => dispatch({ type: 'select', id: row.id })}>
          {row.label}
        </a>
      </td>
      <td className="tools">
        <a className="remove" onClick={() => dispatch({ type: 'remove', id: row.id })}>
          <span className="icon" aria-hidden="true" />
        </a>
      </td>
      <td className="rest" />
    </tr>
  );
});

const Toolbar = memo(function Toolbar({ dispatch }: { dispatch: Dispatch<Action> }) {
  return (
    <nav>
      {COMMANDS.map((type) => (
        <button key={type} id={type} onClick={() => dispatch({ type })}>
          {type}
        </button>
      ))}
    </nav>
  );
});

function Table() {
  const [{ rows, selected }, dispatch] = useReducer(reduce, INITIAL_STATE);
  return (
    <main>
      <Toolbar dispatch={dispatch} />
      <table>
        <tbody>
          {rows.map((row) => (
            <TableRow key={row.id} row={row} isSelected={row.id === selected} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
    </main>
  );
}

export const scenes = tableScenes((container) => {
  const root = createRoot(container);
  root.render(<Table />);
  return () => root.unmount();
});
