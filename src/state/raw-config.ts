import type { BoundConverter, Params, ValueClass } from '../core/contracts.js';
import type { FieldContext } from '../core/registry/params.js';

/** How a field with a native `type` formats its value, to match the native input. */
export interface NativeFormat {
  /** Returns the form value. `written` is the text that the value was read from, or `''`. */
  serialize(serialized: string, written: string): string;
  /** Returns the text for a form value, where the converter would print different digits. */
  print?(formValue: string, converter: BoundConverter): string;
  /** If an event steps the field, returns the step. It gets a native input with the field's range. */
  stepFor?(event: Event, field: object): ((input: HTMLInputElement) => void) | undefined;
}

/** The options that a field's own attributes set. */
export interface FieldOptions {
  required?: boolean;
  /** Disabled, read-only or hidden: such a field is never invalid. */
  skipsValidation?: boolean;
  validateOn?: string | null;
  requiredMessage?: string | null;
  converterMessage?: string | null;
  validatorMessage?: string | null;
  /** Whether the converter is the one implied by the field's `type`. */
  impliedByType?: boolean;
  nativeFormat?: NativeFormat;
  /** Whether `pattern`, `minlength` or `maxlength` validate the text as it was typed. */
  checksText?: boolean;
  /** Sanitizes text as a native control would, if the field has no converter. */
  sanitize?: (text: string) => string;
  /** The string that a checkbox submits when checked, if not `true`. */
  ownValue?: string;
  /** Warnings for the developer about ignored markup. They are logged, and never block a submit. */
  warnings?: string[];
}

export type NativeRange = Record<'minimum' | 'maximum' | 'step' | 'stepBase', string | null>;

/** The configuration of a field, an output or a rule as read from markup, before any lookup. */
export interface RawConfig {
  fieldContext: FieldContext;
  /** An id, a class or a converter. */
  converter?: unknown;
  /** The class that selects a converter if `converter` is not set. */
  valueClass?: ValueClass;
  /** The converter tag's parameters. */
  params?: Params;
  /** The parameters from `<f-attribute>`, for the converter and every validator. */
  attributes: Params;
  /** Ids or validators, each with its tag's parameters. */
  validators: [target: unknown, params: Params][];
  /** The native `min`, `max` and `step`, under the `range` validator's parameter names. */
  range?: NativeRange;
  options?: FieldOptions;
}

export interface RawFieldConfig extends RawConfig {
  options: FieldOptions;
  /** The names of the field's attributes, cached because `getAttributeNames` is slow. */
  written: string[];
}
