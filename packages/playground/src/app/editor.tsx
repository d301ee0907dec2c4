import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Problem } from '../messages.ts';

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--keyword)' },
  { tag: [tags.string, tags.number, tags.bool], color: 'var(--literal)' },
  { tag: [tags.tagName, tags.function(tags.variableName), tags.typeName], color: 'var(--name)' },
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
]);

/** The smallest change between two texts, so that the editor can select what a button did. */
function changeBetween(
  before: string,
  after: string,
): { from: number; to: number; insert: string } {
  let from = 0;
  while (from < before.length && before[from] === after[from]) from++;
  let same = 0;
  while (
    same < Math.min(before.length, after.length) - from &&
    before.at(-1 - same) === after.at(-1 - same)
  )
    same++;
  return { from, to: before.length - same, insert: after.slice(from, after.length - same) };
}

interface EditorProps {
  code: string;
  problem: Problem | null;
  onChange: (code: string) => void;
}

export function Editor({ code, problem, onChange }: EditorProps) {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const report = useEffectEvent((text: string) => text !== code && onChange(text));
  const firstCode = useEffectEvent(() => code);

  useLayoutEffect(() => {
    const editor = new EditorView({
      doc: firstCode(),
      parent: holder.current!,
      extensions: [
        basicSetup,
        javascript({ jsx: true, typescript: true }),
        syntaxHighlighting(colours),
        EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
        EditorView.updateListener.of(
          (update) => update.docChanged && report(update.state.doc.toString()),
        ),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const shown = view.current!.state.doc.toString();
    if (shown === code) return;
    const changes = changeBetween(shown, code);
    const selection = { anchor: changes.from, head: changes.from + changes.insert.length };
    view.current!.dispatch({ changes, selection, scrollIntoView: true });
  }, [code]);

  useEffect(() => {
    const { state } = view.current!;
    const line = problem?.line ? state.doc.line(Math.min(problem.line, state.doc.lines)) : null;
    const diagnostics = line
      ? [{ from: line.from, to: line.to, severity: 'error' as const, message: problem!.message }]
      : [];
    view.current!.dispatch(setDiagnostics(state, diagnostics));
  }, [problem]);

  return <div className="editor" ref={holder} />;
}
