import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import * as React from 'react';
import { Suspense, use, useEffect, useState } from 'react';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  vi.useRealTimers();
});

test('runs on the runtime that its project names', ({ task }) => {
  expect('findDOMNode' in React).toBe(task.file.projectName === 'ramie');
});

test('a debounced hook under fake timers', () => {
  vi.useFakeTimers();
  function useDebounced(value) {
    const [settled, setSettled] = useState(value);
    useEffect(() => {
      const timer = setTimeout(setSettled, 500, value);
      return () => clearTimeout(timer);
    }, [value]);
    return settled;
  }
  const { result, rerender } = renderHook(useDebounced, { initialProps: 'a' });
  rerender('b');
  act(() => void vi.advanceTimersByTime(499));
  expect(result.current).toBe('a');
  act(() => void vi.advanceTimersByTime(1));
  expect(result.current).toBe('b');
});

test('typing, and a request that MSW answers', async () => {
  const server = setupServer(
    http.get('http://localhost/greet/:name', ({ params }) =>
      HttpResponse.json(`Hello ${params.name}`),
    ),
  );
  server.listen({ onUnhandledRequest: 'error' });
  onTestFinished(() => server.close());

  const Greeting = ({ promise }) => promise && <p>{use(promise)}</p>;
  function App() {
    const [name, setName] = useState('');
    const [promise, setPromise] = useState(null);
    const greet = () =>
      setPromise(fetch(`http://localhost/greet/${name}`).then((response) => response.json()));
    return (
      <>
        <input value={name} onChange={(event) => setName(event.target.value.toUpperCase())} />
        <button onClick={greet} />
        <Suspense fallback="wait">
          <Greeting promise={promise} />
        </Suspense>
      </>
    );
  }
  render(<App />, { reactStrictMode: true });
  await userEvent.type(screen.getByRole('textbox'), 'ann');
  await act(async () => fireEvent.click(screen.getByRole('button')));
  expect((await screen.findByText(/Hello/)).textContent).toBe('Hello ANN');
});
