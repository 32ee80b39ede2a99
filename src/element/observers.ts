import { shared } from '../core/shared.js';
import { registryListeners } from '../core/registry/registrations.js';
import type { Role } from '../markup/node.js';
import { FormModel, refreshAll, type Refreshable } from '../model/form-model.js';
import { unshadowed } from './unshadowed.js';

/** An object that reads the DOM, and reads it again after being invalidated. */
export interface Observer extends Refreshable {
  /** The element whose `lang` the observer reads, if the observer is not itself that element. */
  element?: Element;
}

export const roleOf = (node: unknown): Role | undefined =>
  node ? unshadowed(node as { facesRole?: Role }, 'facesRole') : undefined;

/** The connected elements, which refresh when the language or the registry changes. */
export const liveObservers = shared('live', () => new Set<Observer>());
const dirtyObservers = shared('stale', () => new Set<Observer>());
/** The queue of the page's model. Fields run it directly, so only a page with rules loads the model. */
export const dueRules = shared('due', () => new Set<Refreshable>());
/** The form model of the page. Its rules may span forms, as `<f-validate-fields>` goes by ids. */
export const pageModel = /* @__PURE__ */ new FormModel(dueRules, scheduleFlush);

let queued = false;

function scheduleFlush(): void {
  if (queued) return;
  queued = true;
  queueMicrotask(() => {
    queued = false;
    flushObservers();
    refreshAll(dueRules);
  });
}

/** Schedules an observer's refresh in a microtask, once for any number of changes. */
export function invalidate(observer: Observer): void {
  dirtyObservers.add(observer);
  scheduleFlush();
}

export const flushObservers = (): void => refreshAll(dirtyObservers);

export const invalidateAll = (): void => liveObservers.forEach(invalidate);

/** Registers an observer for language and registry changes, and schedules its first refresh. */
export function addObserver(observer: Observer): void {
  registryListeners.add(invalidateAll);
  liveObservers.add(observer);
  invalidate(observer);
}

/** An element that is configured by the tags inside it. */
export interface TagOwner extends HTMLElement, Observer {
  contentChanged(): void;
}

/** The owner whose tags are being upgraded, and whether any tag has been upgraded so far. */
let upgrading: { owner: Node; changed: boolean } | undefined;

/** Upgrades the tags inside an owner that is about to read them. */
export function upgradeInside(owner: TagOwner): void {
  const outer = upgrading;
  const current = (upgrading = { owner, changed: false });
  customElements.upgrade(owner);
  upgrading = outer;
  if (current.changed) owner.contentChanged();
}

/** Reports a tag's upgrade. An owner observes added and removed tags, but not their upgrades. */
export function notifyUpgraded(tag: Element): void {
  if (upgrading && tag.parentNode === upgrading.owner) upgrading.changed = true;
  else notifyOwner(tag);
}

/** Reports a change to the nearest owner: the node itself or one of its ancestors. */
export function notifyOwner(node: Node | null): void {
  while (node && !(roleOf(node) && 'refresh' in node)) node = unshadowed(node, 'parentNode');
  (node as TagOwner | null)?.contentChanged();
}
