// One lesson: its text and editor on the left, and what its program does on the right.

import { useEffect, useState } from 'react';
import type { Lesson } from '../lesson.ts';
import type { Problem } from '../messages.ts';
import { Editor } from './editor.tsx';
import { Timeline, TreePanel } from './panels.tsx';
import { Result } from './result.tsx';
import { extend, NO_RECORDING, subjectId, treeAt } from './steps.ts';

/** How long typing must pause before the program runs again. */
const TYPING_PAUSE = 400;

function Prose({ text }: { text: string }) {
  return (
    <p>
      {text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </p>
  );
}

interface WorkbenchProps {
  lesson: Lesson;
  code: string;
  theme: string;
  onEdit: (code: string) => void;
}

export function Workbench({ lesson, code, theme, onEdit }: WorkbenchProps) {
  const [run, setRun] = useState({ source: code, count: 0 });
  const [recording, setRecording] = useState(NO_RECORDING);
  const [problem, setProblem] = useState<Problem | null>(null);
  const [stepNumber, setStepNumber] = useState<number>();

  function restart(source: string): void {
    setRun(({ count }) => ({ source, count: count + 1 }));
    setRecording(NO_RECORDING);
    setProblem(null);
    setStepNumber(undefined);
  }

  useEffect(() => {
    if (code === run.source) return undefined;
    const timer = setTimeout(restart, TYPING_PAUSE, code);
    return () => clearTimeout(timer);
  }, [code, run.source]);

  function switchTo(source: string): void {
    onEdit(source);
    restart(source);
  }

  const step = recording.steps.find(({ number }) => number === stepNumber);
  const isBroken = code === lesson.brokenCode;

  return (
    <main>
      <section className="panel lesson" aria-label="Lesson">
        <div className={isBroken ? 'text broken' : 'text'}>
          <h1>
            {lesson.title}
            {isBroken && ', broken'}
          </h1>
          <Prose text={isBroken ? lesson.explanation : lesson.intro} />
          {code === lesson.code ? (
            <button className="primary" onClick={() => switchTo(lesson.brokenCode)}>
              Break it
            </button>
          ) : (
            <button className="primary" onClick={() => switchTo(lesson.code)}>
              {isBroken ? 'Fix it for me' : 'Undo my edits'}
            </button>
          )}
        </div>
        <Editor code={code} problem={problem} onChange={onEdit} />
      </section>
      <section className="panel result" aria-label="Result">
        <h2>
          <span className="grow">Result</span>
          <button onClick={() => restart(code)}>Run again</button>
        </h2>
        {problem && (
          <p className="problem" role="alert">
            {problem.line && `Line ${problem.line}: `}
            {problem.message}
          </p>
        )}
        <Result
          key={run.count}
          source={run.source}
          theme={theme}
          highlightedId={subjectId(step)}
          onEntries={(entries) => setRecording((before) => extend(before, entries))}
          onProblem={setProblem}
        />
      </section>
      <TreePanel tree={treeAt(recording, step)} currentId={subjectId(step)} />
      <Timeline
        steps={recording.steps}
        current={step}
        onSelect={(selected) => setStepNumber(selected?.number)}
        onClear={() => setRecording({ ...recording, steps: [] })}
      />
    </main>
  );
}
