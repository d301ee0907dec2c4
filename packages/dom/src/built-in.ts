// A form's fields hide its own members: with `<button name="reset">`, `form.reset` is that button.
// Members whose names are ordinary words are therefore read through here.

export function builtIn<Owner extends Node, Name extends keyof Owner>(
  node: Owner,
  name: Name,
): Owner[Name] {
  // An imitation of a form may have its members as fields.
  return (
    (node.nodeName === 'FORM' && Reflect.get(Object.getPrototypeOf(node), name, node)) || node[name]
  );
}

export function contains(node: Node, other: Node | null): boolean {
  return builtIn(node, 'contains').call(node, other);
}
