import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import * as state from './state.jsx';
import * as widgets from './widgets.jsx';

const App = { ...state, ...widgets }[location.pathname.slice(1)];
createRoot(document.getElementById('app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
