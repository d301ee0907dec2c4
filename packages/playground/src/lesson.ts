// A lesson is a Markdown file: a title, what to try, a program, a change that breaks it as a diff, and
// what goes wrong then.

export interface Lesson {
  id: string;
  title: string;
  intro: string;
  code: string;
  brokenCode: string;
  explanation: string;
}

export function parseLesson(id: string, markdown: string): Lesson {
  const parts = /^# (.+)\n([^]+)```jsx\n([^]+)```\s+```diff\n([^]+)```([^]+)$/.exec(markdown);
  if (!parts)
    throw Error(`The lesson "${id}" needs a title, a jsx block, a diff block and an explanation.`);
  const [, title, intro, code, diff, explanation] = parts;
  const side = (sign: string): string =>
    diff
      .split('\n')
      .filter((line) => line[0] === sign)
      .map((line) => line.slice(1) + '\n')
      .join('');
  if (code.split(side('-')).length !== 2)
    throw Error(`The diff of the lesson "${id}" must match its program once.`);
  return {
    id,
    title,
    intro: intro.trim(),
    code,
    brokenCode: code.replace(side('-'), () => side('+')),
    explanation: explanation.trim(),
  };
}
