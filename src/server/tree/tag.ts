import type { Token } from 'parse5';
import { itemRoleOf, type ItemSupply } from '../../markup/item-tags.js';
import type { MarkupChild, MarkupNode, Role } from '../../markup/node.js';
import { tagInfoOf } from './known-tags.js';

export const isField = (tag: Tag): boolean => tag.facesRole === 'field';

/** Whether a node supplies items to a choice field. */
export const isItemTag = (child: MarkupChild): boolean =>
  child instanceof Tag && /^(item|items|group)$/.test(itemRoleOf(child) ?? '');

/** An element of the HTML, or of a row that was made from it. */
export class Tag implements MarkupNode, MarkupChild {
  readonly nodeType = 1;
  readonly nodeValue = null;
  readonly localName: string;
  readonly facesRole?: Role;
  readonly standsFor?: string;
  readonly childNodes: MarkupChild[] = [];
  parentElement: Tag | null = null;
  firstElementChild: Tag | null = null;
  nextElementSibling: Tag | null = null;
  /** The content of a `<template>`. */
  content?: Tag;
  /** The tag in the HTML that this tag was copied from, or this tag itself. */
  origin: Tag = this;
  /** Absent if the parser implied the tag. */
  location?: Token.ElementLocation;
  /** The attributes that differ from those in the HTML. */
  edits?: Map<string, string>;
  /** The items that an `<f-select-items>` supplies. */
  supply?: ItemSupply;
  readonly #attributes: ReadonlyMap<string, string>;
  #lastElementChild?: Tag;

  constructor(localName: string, attributes: ReadonlyMap<string, string> = new Map()) {
    this.localName = localName;
    this.#attributes = attributes;
    const info = tagInfoOf(localName);
    this.facesRole = info?.[0];
    this.standsFor = info?.[1];
  }

  getAttribute(name: string): string | null {
    return this.edits?.get(name) ?? this.#attributes.get(name) ?? null;
  }

  getAttributeNames(): string[] {
    const names = [...this.#attributes.keys()];
    return this.edits ? [...new Set([...names, ...this.edits.keys()])] : names;
  }

  setAttribute(name: string, value: string): void {
    (this.edits ??= new Map()).set(name, value);
  }

  append(child: MarkupChild): void {
    this.childNodes.push(child);
    if (!(child instanceof Tag)) return;
    child.parentElement = this;
    if (this.#lastElementChild) this.#lastElementChild.nextElementSibling = child;
    else this.firstElementChild = child;
    this.#lastElementChild = child;
  }

  get children(): Tag[] {
    return this.childNodes.filter((child) => child instanceof Tag);
  }

  /** Returns this tag or the nearest ancestor that passes a test. */
  closest(passes: (tag: Tag) => unknown): Tag | undefined {
    return passes(this) ? this : this.parentElement?.closest(passes);
  }

  /** Returns a deep copy that has only the descendants for which `keeps` returns true. */
  copy(keeps: (child: MarkupChild) => boolean = () => true): Tag {
    const copy = new Tag(this.localName, this.#attributes);
    copy.origin = this.origin;
    copy.location = this.location;
    copy.edits = this.edits && new Map(this.edits);
    copy.content = this.content?.copy(keeps);
    for (const child of this.childNodes) {
      if (keeps(child)) copy.append(child instanceof Tag ? child.copy(keeps) : child);
    }
    return copy;
  }
}
