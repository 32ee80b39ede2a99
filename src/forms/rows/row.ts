import { create, isElement } from '../../element/nodes.js';
import { ROW } from '../../markup/form/row-markup.js';
import { digest } from '../../model/digest.js';
import { keyForId } from '../../model/row-identity.js';
import { isIdControl } from '../records/row-keys.js';
import { controlsAt, type PageRow } from '../records/scope.js';
import type { Position, RowNaming } from './row-naming.js';

/** Keeps the ids of new rows distinct from those of rows that were saved in an earlier visit. */
const VISIT = Math.random().toString(36).slice(2, 6);
let stamped = 0;

/** Holds a row's key, which a clone of the page could not otherwise know. */
const KEY = 'data-f-key';

/** Sets `type="button"`, since Enter in a field would press a row's button if it could submit. */
export function keepFromSubmitting(button: Element): void {
  if (button.matches('button:not([type])')) button.setAttribute('type', 'button');
}

/** A row's nodes. While detached, they are kept in a fragment of their own. */
export class Row implements PageRow {
  source?: unknown;
  initialSource?: unknown;
  readonly nodes: ChildNode[];
  /** The row's top-level elements. */
  readonly elements: Element[];
  #position: Position;
  #idName?: string;
  #contentKey = '';

  constructor(nodes: ChildNode[], position: Position) {
    this.nodes = nodes;
    this.elements = nodes.filter(isElement);
    this.#position = position;
    this.#number();
  }

  get prefix(): string {
    return this.#position.prefix;
  }

  get key(): string {
    return this.elements[0]?.getAttribute(KEY) ?? this.#idKey ?? this.#contentKey;
  }

  set key(key: string) {
    this.elements[0]?.setAttribute(KEY, key);
  }

  get isRendered(): boolean {
    return !this.elements[0]?.hasAttribute(KEY);
  }

  /** The key for the id in the row's markup. It is read each time, as a morph may replace it. */
  get #idKey(): string | undefined {
    const id = this.find('[name][value]:not([value=""])').find((it) =>
      isIdControl(it, this.prefix, this.#idName),
    );
    return id && keyForId(id.getAttribute('value'));
  }

  /** Makes a row that a server has rendered known by its id, or else by all that it shows. */
  readKey(idName?: string): void {
    this.#idName = idName;
    // ASP.NET's `Index` and `__Invariant` inputs hold the row's position.
    const values = this.find(
      '[value]:not([name$=".Index" i], [name=__Invariant], [type=password])',
    );
    const content = [
      this.nodes.map((node) => node.textContent),
      values.map((it) => it.getAttribute('value')),
      this.find('option, [name]').map((it) => it.matches('[checked], [selected]')),
    ];
    this.#contentKey = digest(JSON.stringify(content));
  }

  get controls(): Element[] {
    return this.elements.flatMap(controlsAt);
  }

  /** The row's elements, at any depth, that match a selector. */
  find(selector: string): HTMLElement[] {
    return this.elements.flatMap((element) => [
      ...(element.matches(selector) ? [element as HTMLElement] : []),
      ...element.querySelectorAll<HTMLElement>(selector),
    ]);
  }

  /** Adds an element at the end of the row. */
  append<Added extends Element>(element: Added): Added {
    this.nodes.at(-1)!.after(element);
    this.nodes.push(element);
    this.elements.push(element);
    this.#number();
    return element;
  }

  /** Whether the row is still in `parent`. A script may have removed it. */
  isIn(parent: Node | null): boolean {
    return this.elements.some(({ parentNode }) => parentNode === parent);
  }

  /** Whether the row has the names and the number of a position. */
  isAt({ index, prefix }: Position): boolean {
    return index === this.#position.index && prefix === this.prefix;
  }

  /** Gives the row the names and the number of a position. */
  renumber(naming: RowNaming, position: Position): void {
    if (this.isAt(position)) return;
    const from = this.#position;
    this.#position = position;
    this.#number();
    naming.rename(this, from, position);
  }

  #number(): void {
    for (const element of this.elements) element.setAttribute(ROW, `${this.#position.index + 1}`);
  }
}

/** Creates a row from a template, named for the index that it will probably have. */
export function stampRow(template: HTMLTemplateElement, naming: RowNaming, index: number): Row {
  const content = template.ownerDocument.importNode(template.content, true);
  const position = naming.positionOf(index);
  naming.stamp(content, position, `-${VISIT}${stamped++}`);
  // Done before insertion, since a form scans all its controls for each added submit button.
  content.querySelectorAll('[data-row]').forEach(keepFromSubmitting);
  const first = content.firstChild;
  // Leading text is wrapped, since it could not be told apart from the end of the previous row.
  if (first instanceof Text && first.data.trim()) content.prepend(create('span', {}, first));
  const row = new Row([...content.childNodes], position);
  row.key = '';
  return row;
}

/** The rows that came with the page, from a server or in a clone. */
export function adoptRows(template: HTMLTemplateElement, naming: RowNaming): Row[] {
  const groups: [number: string, nodes: ChildNode[]][] = [];
  for (let node = template.parentNode!.firstChild!; node !== template; node = node.nextSibling!) {
    const number = isElement(node) && node.getAttribute(ROW);
    if (number && number !== groups.at(-1)?.[0]) groups.push([number, []]);
    groups.at(-1)?.[1].push(node);
  }
  return groups.map(([number, nodes]) => new Row(nodes, naming.positionOf(+number - 1)));
}

/** Replaces the rows before a template. Rows that stay in order are not moved, to keep focus. */
export function arrangeRows(template: Element, naming: RowNaming, old: Row[], rows: Row[]): void {
  const [present, wanted] = [new Set(old), new Set(rows)];
  const renamed = rows.filter((row, at) => !row.isAt(naming.positionOf(at)));
  // Two rows have the same names for a moment, and their radios would uncheck each other.
  const checkedRadios = renamed.flatMap((row) => row.find('input[type=radio]:checked'));
  for (const row of old) if (!wanted.has(row)) new DocumentFragment().append(...row.nodes);
  rows.forEach((row, at) => row.renumber(naming, naming.positionOf(at)));
  const staying = old.filter((row) => wanted.has(row));
  const toInsert = new DocumentFragment();
  let next = 0;
  for (const row of rows) {
    while (staying[next] && !present.has(staying[next]!)) next++;
    if (row !== staying[next]) toInsert.append(...row.nodes);
    else if (toInsert.firstChild) row.nodes[0]!.before(toInsert);
    present.delete(row);
  }
  template.before(toInsert);
  for (const radio of checkedRadios) (radio as HTMLInputElement).checked = true;
}
