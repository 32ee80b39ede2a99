import { notifyOwner } from '../../element/followers.js';
import { unshadowed } from '../../element/unshadowed.js';
import { fillSrc, namesIn, serializedIn, spellingsIn } from '../../markup/listed/src-names.js';
import { isField, type PageField } from '../../page/page-field.js';
import { applyPageChanges } from '../../page/page-watch.js';
import type { ChoiceState } from '../../state/choice-state.js';
import { pageAddOns, provideAddOn, type FieldPart } from '../parts/field-part.js';
import { awaitsDefinition, controlReader, controlsNamed } from './named-controls.js';

/** A script changes a native control without an event, so it is looked at this often, in milliseconds. */
const NATIVE_INTERVAL = 100;

const byField = new WeakMap<Element, Set<FollowedSrc>>();
/** Those in a page. */
const active = new Set<FollowedSrc>();
let queued = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function checkAll(): void {
  queued = false;
  for (const each of active) if (!each.check()) active.delete(each);
  clearTimeout(timer);
  if ([...active].some((each) => each.followsNative)) timer = setTimeout(checkAll, NATIVE_INTERVAL);
}

function checkSoon(): void {
  if (queued || !active.size) return;
  queued = true;
  queueMicrotask(checkAll);
}

function onEdit({ target }: Event): void {
  for (const each of active) each.edited(target as Node);
  checkSoon();
}

/** Any field may be one that a list follows. The fields of a page get this once a `src` has a name in it. */
const following: FieldPart = {
  catchUp: (field) => byField.get(field)?.forEach((each) => each.check()),
  drawn(field) {
    byField.get(field)?.forEach((each) => active.add(each));
    checkSoon();
  },
};

/** Fills in the names in the `src` of a tag, and tells its field when the URL has changed. */
export class FollowedSrc {
  readonly #tag: Element;
  #field?: PageField;
  /** The controls that the URL was last made from. */
  #controls: Element[] = [];
  #src = '';
  #url?: string;
  /** Whether the script that made the tag has ended, so that the controls which came with it are there. */
  #arrived = false;
  #reading = false;

  constructor(tag: Element) {
    this.#tag = tag;
  }

  get followsNative(): boolean {
    return this.#controls.some((it) => !isField(it));
  }

  /** The URL to ask: `''` while a control is empty, and undefined while one may be on its way. */
  resolve(src: string): string | undefined {
    if (this.#field) byField.get(this.#field)!.delete(this);
    active.delete(this);
    this.#src = src;
    this.#field = namesIn(src).length ? fieldAt(this.#tag) : undefined;
    if (!this.#field) return src;
    this.#follow(this.#field);
    return (this.#url = this.#read(this.#field));
  }

  #follow(field: PageField): void {
    const root = field.getRootNode();
    byField.set(field, (byField.get(field) ?? new Set()).add(this));
    active.add(this);
    if (!pageAddOns.has('followed-src')) provideAddOn('followed-src', following);
    for (const type of ['input', 'change']) root.addEventListener(type, onEdit, true);
    root.addEventListener('DOMContentLoaded', checkSoon, true);
    checkSoon();
  }

  /** Once the person changes what a select follows, its value is theirs to choose anew. */
  edited(target: Node): void {
    if (!this.#controls.some((it) => it.contains(target))) return;
    const state = this.#field!.fieldState as Partial<ChoiceState>;
    // The list may have changed already.
    if (state.treatAsPicked?.()) notifyOwner(this.#tag);
  }

  /** Looks at the controls again, and tells whether it is still in a page. */
  check(): boolean {
    const field = this.#field!;
    if (!field.contains(this.#tag) || !field.isConnected) return false;
    const before = this.#url;
    this.#url = this.#read(field);
    if (this.#url === before) return true;
    notifyOwner(this.#tag);
    applyPageChanges();
    return true;
  }

  #read(field: PageField): string | undefined {
    // Reading a field brings it up to date, and it may follow this one.
    if (this.#reading) return this.#url;
    this.#reading = true;
    this.#controls = [];
    let waits = false;
    const url = fillSrc(this.#src, (name) => {
      const spellings = spellingsIn(field.name, name);
      const controls = spellings.map((it) => controlsNamed(it, field)).find((it) => it.length);
      this.#controls.push(...(controls ?? []));
      waits ||= !controls && this.#mayCome(field, spellings);
      return controls && serializedIn(controls, controlReader);
    });
    this.#reading = false;
    return waits ? undefined : url;
  }

  /** Whether a control that is not there may yet be parsed, inserted or defined. */
  #mayCome(field: PageField, names: string[]): boolean {
    if (!field.isConnected || field.ownerDocument.readyState === 'loading') return true;
    if (this.#arrived) return names.some((name) => awaitsDefinition(name, field));
    queueMicrotask(() => {
      this.#arrived = true;
      checkSoon();
    });
    return true;
  }
}

function fieldAt(tag: Element | null): PageField | undefined {
  return !tag ? undefined : isField(tag) ? tag : fieldAt(unshadowed(tag, 'parentElement'));
}
