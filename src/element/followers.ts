import { pageWide } from '../core/page-wide.js';
import { registryListeners } from '../core/registry/registrations.js';
import type { Role } from '../markup/node.js';
import { unshadowed } from './unshadowed.js';

/** Something that reads the page, and reads it again when told that it has changed. */
export interface Follower {
  refresh(): void;
}

export const roleOf = (node: unknown): Role | undefined =>
  node ? unshadowed(node as { facesRole?: Role }, 'facesRole') : undefined;

/** The connected elements that follow the language and the registry. */
export const live = pageWide('live', () => new Set<Follower>());
const stale = pageWide('stale', () => new Set<Follower>());
/** The rules over several fields that have work to do. */
const dueRules = pageWide('due', () => new Set<Follower>());

let queued = false;

function queue(): void {
  if (queued) return;
  queued = true;
  queueMicrotask(() => {
    queued = false;
    refreshStale();
    refreshRules();
  });
}

/** Has a follower refreshed before the next frame, once for any number of changes. */
export function invalidate(follower: Follower): void {
  stale.add(follower);
  queue();
}

/** Rules wait until someone asks for a verdict, so that a change to each of their fields is cheap. */
export function invalidateRule(rule: Follower): void {
  dueRules.add(rule);
  queue();
}

function refreshAll(followers: Set<Follower>): void {
  for (const follower of followers) {
    followers.delete(follower);
    follower.refresh();
  }
}

export const refreshStale = (): void => refreshAll(stale);

export const refreshRules = (): void => refreshAll(dueRules);

export const invalidateAll = (): void => live.forEach(invalidate);

/** Starts following. */
export function follow(follower: Follower): void {
  registryListeners.add(invalidateAll);
  live.add(follower);
  invalidate(follower);
}

/** An element that is configured by what is inside it. */
export interface Owner extends HTMLElement, Follower {
  contentChanged(): void;
}

/** The owner whose tags are being upgraded, and whether any was. */
let upgrading: { owner: Node; changed: boolean } | undefined;

/** Upgrades the tags inside an owner that is about to read them. */
export function upgradeInside(owner: Owner): void {
  const outer = upgrading;
  const own = (upgrading = { owner, changed: false });
  customElements.upgrade(owner);
  upgrading = outer;
  if (own.changed) owner.contentChanged();
}

/** An owner sees tags come and go by itself, but not that one has been upgraded. */
export function notifyUpgraded(tag: Element): void {
  if (upgrading && tag.parentNode === upgrading.owner) upgrading.changed = true;
  else notifyOwner(tag);
}

/** Tells the element that a node configures, or that it is, of a change. */
export function notifyOwner(node: Node | null): void {
  while (node && !(roleOf(node) && 'refresh' in node)) node = unshadowed(node, 'parentNode');
  (node as Owner | null)?.contentChanged();
}
