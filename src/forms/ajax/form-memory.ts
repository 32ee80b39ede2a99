import { writeAttribute } from '../../element/reflect.js';
import type { SavedSending } from '../../model/sending.js';
import { navigationTiming } from '../../page/navigation-timing.js';
import type { RecordBase } from './form-record.js';

/** What a form must know when the user returns to its page. It holds none of the form's values. */
export interface Remembered extends SavedSending {
  /** The URL to which `sent` refers. */
  action?: string;
  base?: RecordBase;
}

const STORAGE_KEY = 'faces-elements:forms';
const MAX_STORED = 50;

/** Carries the state to a clone of the page, such as Turbo keeps for going back. */
const ATTRIBUTE = 'data-f-state';

/** The Navigation API, where the browser has it. */
export const navigationApi = () =>
  (globalThis as { navigation?: EventTarget & { currentEntry?: { key: string } | null } })
    .navigation;

/** The states that belong to an element of this page, and that no later element may take. */
const taken = new Set<string>();

/**
 * Keeps a form's state for its history entry. It is in `sessionStorage`, since the browser keeps
 * nothing for a form with `autocomplete="off"`, as a payment often has.
 */
export class FormMemory {
  readonly #host: Element;
  #isStored = false;

  constructor(host: Element) {
    this.#host = host;
  }

  get #key(): string {
    const root = this.#host.getRootNode() as Partial<ShadowRoot> & ParentNode;
    const index = [...root.querySelectorAll('f-ajax')].indexOf(this.#host);
    const entry = navigationApi()?.currentEntry?.key ?? location.href;
    return `${entry} ${root.host?.localName ?? ''} ${index}`;
  }

  /** Replaces the stored state of this form, and returns the one before. */
  #exchange(state?: Remembered): Remembered | undefined {
    try {
      const key = this.#key;
      const all = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, Remembered][];
      const [, before] = all.find(([it]) => it === key) ?? [];
      const others = all.filter(([it]) => it !== key).slice(0, MAX_STORED - 1);
      if (state || before)
        sessionStorage.setItem(
          STORAGE_KEY,
          JSON.stringify(state ? [[key, state], ...others] : others),
        );
      const isNew = !taken.has(key);
      taken.add(key);
      return isNew ? before : undefined;
    } catch {
      // Storage may be blocked, full or corrupt. The form then starts afresh.
      return undefined;
    }
  }

  /** The state of the form that this is a clone of, or of an earlier visit to this page. */
  take(): Remembered | undefined {
    const stored = this.#exchange();
    const isReturnVisit = /back_forward|reload/.test(`${navigationTiming()?.type}`);
    const inherited = this.#host.getAttribute(ATTRIBUTE);
    return inherited ? (JSON.parse(inherited) as Remembered) : isReturnVisit ? stored : undefined;
  }

  store(state: Remembered): void {
    const { sent, attempt, base } = state;
    const isUsed = sent || attempt || base?.url;
    // A form that has had a record must not get one back under edits that were made without it.
    this.#isStored ||= !!(isUsed || base?.inputs);
    writeAttribute(this.#host, ATTRIBUTE, isUsed ? JSON.stringify(state) : null);
    if (this.#isStored && this.#host.isConnected) this.#exchange(state);
  }
}
