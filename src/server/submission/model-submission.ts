import { isListName, parsePath, readPath, type Path } from '../../core/values/paths.js';
import { isObject } from '../../core/values/values.js';
import { isCheckbox } from '../../markup/form/controls.js';
import { TEXT_LIST, TIME_ZONE, type TextNote } from '../../markup/form/server-check.js';
import type { Control, Layout } from '../form/layout.js';
import { extraRowsOfModel, type Branch, type ExtraRow } from '../form/lists.js';
import { textOfMember } from './entry-text.js';
import { limitEntries, readNotes, type RowCount, type Submission } from './submission.js';

/** Counts the values at every depth and throws at the limit, which also stops at a cycle. */
function checkSize(model: object): void {
  const open = [model];
  let [values, objects] = [0, 0];
  for (let next; (next = open.pop());) {
    if (Array.isArray(next)) limitEntries(next.length);
    for (const member of Object.values(next)) {
      if (isObject(member)) open.push(member);
      limitEntries(isObject(member) ? ++objects : ++values);
    }
  }
}

/** The value at a path. A primitive along the path yields `{}`, which is rejected later. */
function valueAt(model: object, path: Path): unknown {
  let value: unknown = model;
  for (const step of path) {
    if (value == null) return undefined;
    if (!isObject(value)) return {};
    value = readPath(value, [step]);
  }
  return value;
}

/** `compileForm` has already checked that a repeat's name is a safe path. */
export const pathOfRepeat = (name: string): Path => parsePath(name.replace(/\[](?=.)/g, '[0]'));

const isCheckable = ({ definition }: Control) => definition.checkable;

/** A lone checkbox has a boolean in the model, whatever entry it would submit. */
function entriesOfCheckable({ tag, definition }: Control, value: unknown): unknown[] {
  if (value == null || (value === false && isCheckbox(tag))) return [];
  return [value === true && isCheckbox(tag) ? definition.token : textOfMember(value)];
}

/** The JSON model that `<f-ajax>` sends. Its values are converted to the form's entries. */
export class ModelSubmission implements Submission {
  readonly isForm: boolean;
  readonly notation = 'path';
  readonly notes?: TextNote[];
  readonly #model: object;

  /** @throws BadSubmission */
  constructor(model: Record<string, unknown>) {
    const notes = readPath(model, [TEXT_LIST]);
    checkSize(model);
    this.#model = model;
    // A framework's parser may have nested a form's entries; it leaves `f-text` as a string.
    this.isForm = typeof notes === 'string';
    if (notes !== undefined) this.notes = readNotes(notes);
  }

  get timeZone(): unknown {
    return readPath(this.#model, [TIME_ZONE]);
  }

  rowsOf(repeatName: string): RowCount {
    const rows = valueAt(this.#model, pathOfRepeat(repeatName)) ?? [];
    return Array.isArray(rows) ? { count: rows.length } : { count: 0, errorKey: 'post.kind' };
  }

  extraRows(lists: Branch): ExtraRow[] {
    return extraRowsOfModel(this.#model, lists);
  }

  mentions({ path }: Control): boolean {
    return valueAt(this.#model, path!) !== undefined;
  }

  groupsIn(layout: Layout): Iterable<Control[]> {
    return layout.valueGroups.map(({ controls }) => controls);
  }

  entriesOf(group: Control[]): readonly unknown[] {
    const valueControls = group.filter(({ path }) => path);
    const first = valueControls[0]!;
    const value = valueAt(this.#model, first.path!);
    if (value == null) return [];
    // A record may hold the name of an existing file, which is not an upload.
    if (first.definition.kind.submitsFiles)
      return [value].flat().filter((it) => it instanceof Blob);
    if (!Array.isArray(value))
      return isCheckable(first) ? entriesOfCheckable(first, value) : [textOfMember(value)];
    const members: unknown[] = Array.from(value);
    const takesOne = group.length < 2 && !first.definition.many && !isListName(first.name);
    if (takesOne && !this.isForm) return [members];
    const isMixed =
      valueControls.some(isCheckable) &&
      !valueControls.every(isCheckable) &&
      valueControls.length === members.length;
    return members.flatMap((member, at) =>
      isMixed && isCheckable(valueControls[at]!)
        ? entriesOfCheckable(valueControls[at]!, member)
        : [textOfMember(member)],
    );
  }
}
