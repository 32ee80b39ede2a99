/** Text could mean something else in another language, so the page is told which it is in. */
import type { Layout } from '../form/layout.js';
import type { Row } from '../form/rows.js';
import type { Tag } from '../tree/tag.js';
import type { Splices } from './splices.js';

/** Gives the fields the caller's locale, where they would have another from around the form. */
export function writeLang(
  locale: string,
  form: Tag,
  { controls }: Layout,
  splicesOf: (row?: Row) => Splices,
): void {
  for (const { tag, row, blueprint } of controls) {
    const [lang, isOwn] = blueprint.lang;
    if (isOwn || lang === locale) continue;
    // A fragment has no form, and a field may stand outside of its own.
    const isInside = form.location?.startTag && tag.closest((it) => it === form);
    if (isInside) splicesOf().set(form, 'lang', locale);
    else if (tag.facesRole) splicesOf(row).set(tag, 'lang', locale);
  }
}
