import { useActionState, useOptimistic } from 'react';
import { useFormStatus } from 'react-dom';

interface Note {
  text: string;
  isSaving?: boolean;
}

interface Notebook {
  notes: Note[];
  error?: string;
}

/** Stands in for a slow server. */
async function save(text: string): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return !text.toLowerCase().includes('weed');
}

function SaveButton() {
  return <button className="primary">{useFormStatus().pending ? 'Saving…' : 'Save'}</button>;
}

export function Notes() {
  const [{ notes, error }, addNote] = useActionState(
    async (before: Notebook, text: string): Promise<Notebook> =>
      (await save(text))
        ? { notes: [...before.notes, { text }] }
        : { notes: before.notes, error: `The server refused "${text}".` },
    { notes: [{ text: 'Sow the poppies in March' }] },
  );
  const [shown, showEarly] = useOptimistic(notes, (list, text: string) => [
    ...list,
    { text, isSaving: true },
  ]);

  function submit(data: FormData): void {
    const text = data.get('text') as string;
    showEarly(text);
    addNote(text);
  }

  return (
    <>
      <p className="faint">
        A note shows at once and is saved a second later. One that mentions a weed is refused, and
        goes again.
      </p>
      <form className="bar" action={submit}>
        <input
          className="grow"
          name="text"
          placeholder="Write a note"
          required
          autoComplete="off"
        />
        <SaveButton />
      </form>
      {error && <p role="alert">{error}</p>}
      <ul>
        {shown.map(({ text, isSaving }, index) => (
          <li key={index} className={isSaving ? 'card stale' : 'card'}>
            {text}
          </li>
        ))}
      </ul>
    </>
  );
}
