// Additions made to a runtime's code before it is evaluated.

import { parseAst, Visitor } from 'vite';
import { KNOWN_DIFFERENCES } from './known-differences.ts';

type Insertion = [position: number, text: string];

/**
 * Makes every loop call `countIteration`, which throws when there have been too many. An endless
 * loop then becomes an ordinary failure that can be shrunk, with a stack that points at it.
 */
export function countIterations(code: string): string {
  const insertions: Insertion[] = [];
  function visitLoop({ body }: { body: { start: number; end: number } }): void {
    insertions.push([body.start, '{ countIteration(); '], [body.end, ' }']);
  }
  new Visitor({
    ForStatement: visitLoop,
    ForOfStatement: visitLoop,
    WhileStatement: visitLoop,
    DoWhileStatement: visitLoop,
  }).visit(parseAst(code));
  return insertAll(code, insertions);
}

/**
 * Makes React call `noteKnownDifference` when one begins. It also counts what its work loop catches,
 * since React can go round in circles there. A catch is slow, so it counts as a hundred iterations.
 */
export function watchForKnownDifferences(code: string): string {
  const insertions: Insertion[] = [];
  new Visitor({
    FunctionDeclaration({ id, body }) {
      if (id!.name === 'handleThrow') insertions.push([body!.start + 1, 'countIteration(100);']);
      for (const { name, calls, condition } of KNOWN_DIFFERENCES) {
        if (!calls.split(' ').includes(id!.name)) continue;
        insertions.push([
          body!.start + 1,
          `if (${condition}) noteKnownDifference(${JSON.stringify(name)});`,
        ]);
      }
    },
  }).visit(parseAst(code));
  return insertAll(code, insertions);
}

function insertAll(code: string, insertions: Insertion[]): string {
  let result = '';
  let copied = 0;
  for (const [position, text] of insertions.sort(([a], [b]) => a - b)) {
    result += code.slice(copied, position) + text;
    copied = position;
  }
  return result + code.slice(copied);
}

/** Makes a CommonJS module add a function to `resets` that gives its variables their first values. */
export function makeResettable(code: string): string {
  const module = parseAst(code);
  const assigned = new Set<string>();
  new Visitor({
    AssignmentExpression({ left }) {
      if (left.type === 'Identifier') assigned.add(left.name);
    },
    UpdateExpression({ argument }) {
      if (argument.type === 'Identifier') assigned.add(argument.name);
    },
  }).visit(module);

  const names = module.body
    .flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    )
    .flatMap(({ id }) => (id.type === 'Identifier' && assigned.has(id.name) ? [id.name] : []))
    .join();
  return `${code}\n{ const firstValues = [${names}]; resets.push(() => { [${names}] = firstValues; }); }`;
}
