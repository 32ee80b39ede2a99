/** The members in which back ends keep a version, to reject a save based on an older record. */
import type { Path } from '../core/values/paths.js';
import { isObject } from '../core/values/values.js';

const VERSION =
  /^_?((lock|row|resource)?_?version|etag|rev(ision)?|_v|concurrency_?(stamp|token)|updated_?at)$/i;

export type Versions = [path: Path, version: unknown][];

/** Whether a member's name, or the last step of a control's name, is that of a version. */
export const isVersionName = (name: string): boolean => VERSION.test(/(\w*)]?$/.exec(name)![1]!);

/** The versions in a record or a row, but not those in its arrays, which belong to other rows. */
export function versionsIn(record: unknown): Versions {
  if (!isObject(record) || Object.getPrototypeOf(record) !== Object.prototype) return [];
  return Object.entries(record).flatMap(([name, value]): Versions => {
    if (isVersionName(name)) return [[[name], value]];
    // Kubernetes and SCIM group the version with other data about the record.
    if (!/^meta(data)?$/.test(name)) return [];
    return versionsIn(value).map(([path, version]) => [[name, ...path], version]);
  });
}
