// Compiles a program and runs it in a fresh sandboxed frame.

import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { transform } from 'sucrase';
import type { Entry, FromFrame, Problem, ToFrame } from '../messages.ts';

function compile(source: string): string | Problem {
  try {
    return transform(source, {
      transforms: ['typescript', 'jsx', 'imports'],
      jsxRuntime: 'automatic',
      disableESTransforms: true,
      filePath: 'App.tsx',
    }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    return {
      message: message.replace('Error transforming App.tsx: ', 'Syntax error: '),
      line: loc?.line ?? null,
    };
  }
}

interface ResultProps {
  source: string;
  theme: string;
  highlightedId: number | null;
  onEntries: (entries: Entry[]) => void;
  onProblem: (problem: Problem) => void;
}

/** Give it a new key to run a program. */
export function Result({ source, theme, highlightedId, onEntries, onProblem }: ResultProps) {
  const frame = useRef<HTMLIFrameElement>(null);
  const send = useEffectEvent((message: ToFrame) =>
    frame.current?.contentWindow?.postMessage(message, '*'),
  );

  const receive = useEffectEvent(({ source: sender, data }: MessageEvent<FromFrame>) => {
    if (sender !== frame.current?.contentWindow) return;
    if (data.type === 'entries') return onEntries(data.entries);
    if (data.type === 'problem') return onProblem(data.problem);
    send({ type: 'theme', theme });
    const code = compile(source);
    if (typeof code === 'string') send({ type: 'run', code });
    else onProblem(code);
  });

  // The frame says only once that it is ready, and may do so before passive effects have run.
  useLayoutEffect(() => {
    const listener = (event: MessageEvent<FromFrame>): void => receive(event);
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, []);
  useEffect(() => send({ type: 'highlight', id: highlightedId }), [highlightedId]);
  useEffect(() => send({ type: 'theme', theme }), [theme]);

  return <iframe ref={frame} title="Result" src="frame.html" sandbox="allow-scripts allow-forms" />;
}
