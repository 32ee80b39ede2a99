/** The loader: a small script that fetches the chunks that the page uses, relative to its URL. */
import { langOf } from '../element/tree-lookup.js';
import { unshadowed } from '../element/unshadowed.js';
import { awaitsRestore } from '../page/navigation-timing.js';
import { moveNamesToFields } from './early-names.js';
import { loadListeners, request, retry, whenReady } from './loading.js';
import { languageChunkFor, libraryTagsIn, chunkFor, chunksOf } from './needs.js';
import { isChunk, runChunk } from './chunk-files.js';
import { installSupplier } from './supplier.js';
import { holdUntilDefined, showLoadFailures, releaseReadyForms } from './unready-forms.js';

/** With more tags than this, faster mounting is worth a request. */
const MANY_TAGS = 200;

const roots = new Set<Document | ShadowRoot>();

function loadFor(nodes: Node[]): void {
  const tags = nodes.flatMap((node) =>
    unshadowed(node, 'firstChild') || node.nodeName.startsWith('F-') || node.nodeName === 'TEMPLATE'
      ? libraryTagsIn(node as Element)
      : [],
  );
  if (!tags.length) return;
  const languages = new Set(tags.filter((tag) => tag.isConnected).map(langOf));
  // Always load `<f-messages>`, since any field may have to render its own messages.
  const chunks = [...[...languages].map(languageChunkFor), 'f-messages', ...chunksOf(tags)];
  // A field that is already defined works without these two, so `chunksOf` does not name them.
  if (tags.some((tag) => tag.matches('[counter],[reveal]'))) chunks.push('text-extras');
  if (tags.length > MANY_TAGS) chunks.push('large-forms');
  request(chunks.filter(Boolean));
}

const observer = new MutationObserver((records) =>
  loadFor(records.flatMap(({ addedNodes }) => [...addedNodes])),
);

/** Loads the tags that a shadow root uses, now and later. The document is always watched. */
export function watch(root: Document | ShadowRoot): void {
  if (roots.has(root)) return;
  roots.add(root);
  observer.observe(root, { childList: true, subtree: true });
  const top = (root as Document).defaultView ?? root;
  top.addEventListener('submit', holdUntilDefined as EventListener, true);
  top.addEventListener('invalid', retry, true);
  loadFor([root]);
}

/**
 * Loads tags, converters and validators by name, for a script that needs them before the page does.
 * @throws RangeError if a name is not a built-in tag, converter id or validator id.
 */
export async function load(...names: string[]): Promise<void> {
  const chunks = names.map((name) => {
    const chunk = [name, chunkFor('converter', name), chunkFor('validator', name)].find(isChunk);
    if (!chunk) throw new RangeError(`“${name}” is no tag, converter or validator of ours.`);
    return chunk;
  });
  await whenReady(chunks);
}

/** @internal Loads the exports of `functions.js`. */
export const loadFunctions = (): Promise<unknown> =>
  whenReady(['functions']).then(() => runChunk('functions'));

installSupplier();
loadListeners.add(() => {
  releaseReadyForms();
  showLoadFailures([...roots].flatMap(libraryTagsIn));
});
addEventListener('online', retry);
if (awaitsRestore()) addEventListener('DOMContentLoaded', moveNamesToFields);
watch(document);
