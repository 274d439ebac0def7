// What an entry of the API reference is called, and which signatures and members it shows.
import { makeRecursiveVisitor, ReflectionKind } from 'typedoc';
import { unexported } from './pages.mjs';

/** A heading that is unique on its page, though `host` and `Host` differ only in case. */
export function titleOf(entry) {
  const { name, parent } = entry;
  if (!parent.kindOf(ReflectionKind.Module))
    return `${parent.name === 'HostContext' ? 'h' : parent.name}.${name}`;
  if (isFunction(entry)) return name;
  return `${entry.kindOf(ReflectionKind.Class) ? 'class' : 'type'} ${name}`;
}

/** The anchor that GitHub gives the entry's heading. */
export function anchorOf(entry) {
  return titleOf(entry)
    .toLowerCase()
    .replaceAll(' ', '-')
    .replace(/[^\w-]/g, '');
}

export function isFunction(entry) {
  return entry.kindOf([ReflectionKind.Function, ReflectionKind.Variable]);
}

/** The ways to call an entry. A constant such as `task` has those of its interface. */
export function signaturesOf(entry) {
  const callable = entry.kindOf(ReflectionKind.Variable) ? entry.type.reflection : entry.type?.declaration;
  return entry.kindOf(ReflectionKind.TypeAlias) ? [] : (entry.signatures ?? callable?.signatures ?? []);
}

/** The exported types that an entry extends. Their members are not repeated, except that `h` lists all of its own. */
export function basesOf(entry) {
  if (entry.name === 'HostContext') return [];
  return (entry.extendedTypes ?? []).filter(({ reflection }) => reflection && !unexported.has(reflection));
}

export function membersOf(entry) {
  const bases = basesOf(entry).map(({ reflection }) => reflection);
  const isInherited = ({ name }) => bases.some((base) => base.children?.some((child) => child.name === name));
  return (entry.children ?? []).filter(
    (member) => !member.kindOf(ReflectionKind.Constructor) && !(member.inheritedFrom && isInherited(member)),
  );
}

/** The exports, and the other types that their entries link to. */
export function shownEntries(project) {
  const all = project.children.flatMap((page) => page.children);
  const shown = new Set(all.filter((entry) => !unexported.has(entry)));
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => all.includes(reflection) && shown.add(reflection),
    reflection: ({ declaration }) => {
      visit(declaration);
    },
  });
  const visit = (entry) => {
    if (!entry.kindOf(ReflectionKind.Variable)) entry.type?.visit(visitor);
    const inner = [entry.parameters, entry.typeParameters, entry.indexSignatures, entry.getSignature];
    for (const part of [...signaturesOf(entry), ...membersOf(entry), ...inner.flat()]) if (part) visit(part);
  };
  // A Set's loop also reaches the entries that are added during it.
  for (const entry of shown) visit(entry);
  return shown;
}
