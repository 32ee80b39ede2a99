import { SetupError } from '../../core/errors.js';
import type { Config } from '../../state/config.js';
import type { Tag } from '../tree/tag.js';

/** An error at a tag, or at a line where the tree may have no tag. */
export type MarkupError = [place: Tag | number, text: string];

export const lineOf = (place: Tag | number): number =>
  typeof place === 'number'
    ? place
    : (place.closest((it) => it.location)?.location!.startLine ?? 1);

export const lineAt = (html: string, offset: number): number =>
  html.slice(0, offset).split(/\r\n?|\n/).length;

/** @throws SetupError with one line for each error, if there are any. */
export function throwMarkupErrors(configErrors: MarkupError[]): void {
  const sorted = configErrors.toSorted(([a], [b]) => lineOf(a) - lineOf(b));
  const lines = new Set(sorted.map(([place, text]) => `Line ${lineOf(place)}: ${text}`));
  if (lines.size) throw new SetupError([...lines].join('\n'));
}

export const markupErrorsOf = (tag: Tag, { configErrors }: Config): MarkupError[] =>
  configErrors.map(({ summary }) => [tag, summary]);
