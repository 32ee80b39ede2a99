import type { MaybePromise, Severity } from '../core/contracts.js';

/** A form's values, as `getValues` returns them. */
export type FormValues = Record<string, unknown>;

/**
 * Looks up a submitted key. Returns its item, a list that may contain the item, `true` if the key
 * itself is the value, or nothing. `values` holds the other fields' values, with null for each
 * invalid field.
 */
export type ItemLookup = (
  key: string,
  values: FormValues,
  context: { signal: AbortSignal },
) => MaybePromise<unknown>;

/**
 * The items of choice fields, by field name: a list as `<f-select-items>` accepts it, or a lookup
 * function. For a field in rows, the name is `rows[].sku`, or `sku` as in the template.
 */
export type ItemsByName = Readonly<
  Record<string, ItemLookup | Iterable<unknown> | Readonly<Record<string, unknown>>>
>;

export interface CompileOptions {
  /** The id of the form, if the page has several. */
  id?: string;
  /** The items for every check. A list is read once. */
  items?: ItemsByName;
}

export interface FillOptions {
  /** The user's language. Overrides a `lang` on the form or its ancestors. */
  locale?: string;
  /**
   * The user's time zone, which determines `today`. `'client'` is the zone that the page submitted,
   * if it is a valid one. Default: the server's time zone.
   */
  timeZone?: string;
}

export interface CheckOptions extends FillOptions {
  /** The record that the form was showing, for the values of read-only fields. */
  initial?: object;
  /** The items for this check. They override the items passed to `compileForm`. */
  items?: ItemsByName;
  /** Aborts async converters, validators and lookups, and rejects the check's promise. */
  signal?: AbortSignal;
}

/** A message about a control, or about the whole form if `name` is empty. */
export interface CheckMessage {
  name: string;
  severity: Severity;
  summary: string;
}

/** An RFC 9457 body, with a JSON pointer for each error that is about a control. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  errors: { detail: string; pointer?: string }[];
}

export type CheckResult<Values = FormValues> =
  | { valid: true; values: Values; messages: CheckMessage[]; problem: null }
  | { valid: false; values: null; messages: CheckMessage[]; problem: Problem };

/** The Standard Schema interface, version 1. */
export interface FormSchema<Values> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    post: unknown,
  ) => Promise<
    | { readonly value: Values; readonly issues?: undefined }
    | { readonly issues: readonly { message: string; path?: readonly (string | number)[] }[] }
  >;
  readonly types?: { readonly input: unknown; readonly output: Values };
}

/** A compiled form, which can check any number of submissions concurrently. */
export interface CompiledForm<Values = FormValues> {
  /**
   * Validates a `FormData`, a `URLSearchParams` or a JSON model as the browser would. Bad submitted
   * data never rejects the promise; only missing or wrong options, or an abort, do.
   */
  check(post: unknown, options?: CheckOptions): Promise<CheckResult<Values>>;
  /** Returns the HTML filled with a result's text, rows and messages, or with a model's values. */
  fill(resultOrModel: CheckResult<Values> | object, options?: FillOptions): string;
  readonly '~standard': FormSchema<Values>;
}
