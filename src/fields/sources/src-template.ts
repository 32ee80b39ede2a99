import { notifyOwner } from '../../element/observers.js';
import { unshadowed } from '../../element/unshadowed.js';
import type { StateReader } from '../../markup/form/snapshot.js';
import { fillSrc, namesIn, serializedIn, candidateNames } from '../../markup/listed/src-names.js';
import { isField, type PageField } from '../../page/page-field.js';
import { applyPageChanges } from '../../page/page-watch.js';
import type { ChoiceState } from '../../state/choice-state.js';
import type { SuggestState } from '../../state/suggest/suggest-state.js';
import {
  pageAddOns,
  provideAddOn,
  type ControllerHost,
  type FieldController,
} from '../controllers/field-controller.js';
import { awaitsDefinition, controlReader, controlsNamed, refreshReader } from './named-controls.js';

/** The polling interval in milliseconds. A script changes a native control without an event. */
const NATIVE_INTERVAL = 100;

const byField = new WeakMap<Element, Set<SrcTemplate>>();
/** The instances whose field is connected. */
const active = new Set<SrcTemplate>();
let queued = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function checkAll(): void {
  queued = false;
  for (const each of active) if (!each.check()) active.delete(each);
  clearTimeout(timer);
  if ([...active].some((each) => each.readsNative)) timer = setTimeout(checkAll, NATIVE_INTERVAL);
}

function checkSoon(): void {
  if (queued || !active.size) return;
  queued = true;
  queueMicrotask(checkAll);
}

function onEdit(event: Event): void {
  for (const each of active) each.edited(event);
  checkSoon();
}

/** Any field may be named in a `src`, so all fields get this add-on once a `src` has a name. */
const srcAddOn: FieldController = {
  flush: (field) => byField.get(field)?.forEach((each) => each.check()),
  rendered(field) {
    byField.get(field)?.forEach((each) => active.add(each));
    checkSoon();
  },
};

/** Fills in each `{name}` in a tag's `src`, and notifies the tag's field when the URL changes. */
export class SrcTemplate {
  readonly #tag: Element;
  #field?: PageField;
  /** The controls that the URL was last made from. */
  #controls: Element[] = [];
  #src = '';
  #url?: string;
  /** When the URL last changed, on the clock of events. */
  #changedAt = 0;
  /** Whether the script that created the tag has ended, so that its other controls exist too. */
  #scriptEnded = false;
  #reading = false;

  constructor(tag: Element) {
    this.#tag = tag;
  }

  get readsNative(): boolean {
    return this.#controls.some((it) => !isField(it));
  }

  /** Returns the URL: `''` while a control is empty, undefined while one may still be added. */
  resolve(src: string): string | undefined {
    if (this.#field) byField.get(this.#field)!.delete(this);
    active.delete(this);
    this.#src = src;
    this.#field = namesIn(src).length ? fieldAt(this.#tag) : undefined;
    if (!this.#field) return src;
    this.#observe(this.#field);
    this.#update(this.#field, refreshReader);
    return this.#url;
  }

  #observe(field: PageField): void {
    const root = field.getRootNode();
    byField.set(field, (byField.get(field) ?? new Set()).add(this));
    active.add(this);
    if (!pageAddOns.has('followed-src')) provideAddOn('followed-src', srcAddOn);
    for (const type of ['input', 'change']) root.addEventListener(type, onEdit, true);
    root.addEventListener('DOMContentLoaded', checkSoon, true);
    checkSoon();
  }

  /** When the user edits a named control, the field drops a value that its new list lacks. */
  edited({ target, timeStamp }: Event): void {
    if (!this.#controls.some((it) => it.contains(target as Node))) return;
    const field = this.#field as ControllerHost;
    const state = field.fieldState as Partial<
      Pick<ChoiceState, 'treatAsPicked'> & Pick<SuggestState, 'dropUnlisted'>
    >;
    // The list may have changed already.
    if (state.treatAsPicked?.()) notifyOwner(this.#tag);
    // An autocomplete may never see its whole list, so a new URL is enough to drop its value.
    if (state.dropUnlisted && this.check() && (!this.#url || this.#changedAt >= timeStamp))
      field.changes.editAndFinish(() => state.dropUnlisted!());
  }

  /** Reads the controls again. Returns whether the tag is still in a connected field. */
  check(): boolean {
    const field = this.#field!;
    if (!field.contains(this.#tag) || !field.isConnected) return false;
    if (!this.#update(field, controlReader)) return true;
    notifyOwner(this.#tag);
    applyPageChanges();
    return true;
  }

  /** Makes the URL from the controls' values. Returns whether the URL has changed. */
  #update(field: PageField, reader: StateReader<Element>): boolean {
    const before = this.#url;
    this.#url = this.#read(field, reader);
    if (this.#url !== before) this.#changedAt = performance.now();
    return this.#url !== before;
  }

  #read(field: PageField, reader: StateReader<Element>): string | undefined {
    // Guards against recursion: reading a field updates it, and its `src` may name this field.
    if (this.#reading) return this.#url;
    this.#reading = true;
    this.#controls = [];
    let waits = false;
    const url = fillSrc(this.#src, (name) => {
      const spellings = candidateNames(field.name, name);
      const controls = spellings.map((it) => controlsNamed(it, field)).find((it) => it.length);
      this.#controls.push(...(controls ?? []));
      waits ||= !controls && this.#mayAppear(field, spellings);
      return controls && serializedIn(controls, reader);
    });
    this.#reading = false;
    return waits ? undefined : url;
  }

  /** Whether a missing control may still be parsed, inserted or defined. */
  #mayAppear(field: PageField, names: string[]): boolean {
    if (!field.isConnected || field.ownerDocument.readyState === 'loading') return true;
    if (this.#scriptEnded) return names.some((name) => awaitsDefinition(name, field));
    queueMicrotask(() => {
      this.#scriptEnded = true;
      checkSoon();
    });
    return true;
  }
}

function fieldAt(tag: Element | null): PageField | undefined {
  return !tag ? undefined : isField(tag) ? tag : fieldAt(unshadowed(tag, 'parentElement'));
}
