import type { BoundConverter, Params, ValueClass } from '../core/contracts.js';
import type { Surroundings } from '../core/registry/params.js';

/** How a field that stands for a native input of some type writes its value. */
export interface Spelling {
  /** What is posted. `written` is what the value was read from, or `''`. */
  post(serialized: string, written: string): string;
  /** What is shown for that, where the converter's own text would have other digits. */
  print?(posted: string, converter: BoundConverter): string;
}

/** What a field's own attributes ask of it. */
export interface Demands {
  required?: boolean;
  /** Disabled, read-only or hidden: such a field is never invalid. */
  skipsValidation?: boolean;
  validateOn?: string | null;
  requiredMessage?: string | null;
  converterMessage?: string | null;
  validatorMessage?: string | null;
  /** Whether its converter is the one that its `type` stands for. */
  impliedByType?: boolean;
  spelling?: Spelling;
  /** Whether `pattern`, `minlength` or `maxlength` judge its text, as it was typed. */
  judgesText?: boolean;
  /** Takes from text what a native control would, where there is no converter. */
  sanitize?: (text: string) => string;
  /** What a checkbox posts when ticked, where that is not `true`. */
  ownValue?: string;
  /** What the markup asks for in vain, in words for its author. They are logged, and never block. */
  remarks?: string[];
}

export type NativeRange = Record<'minimum' | 'maximum' | 'step' | 'stepBase', string | null>;

/** What a page says about a field, an output or a rule, before anything is looked up. */
export interface Description {
  around: Surroundings;
  /** An id, a class or a converter. */
  converter?: unknown;
  /** The class that decides where `converter` does not. */
  valueClass?: ValueClass;
  /** The converter tag's parameters. */
  params?: Params;
  /** The parameters from `<f-attribute>`, for the converter and every validator. */
  attributes: Params;
  /** Ids or validators, each with its tag's parameters. */
  validators: [target: unknown, params: Params][];
  /** The native `min`, `max` and `step`, by the names of `range`'s parameters. */
  range?: NativeRange;
  demands?: Demands;
}

export interface FieldDescription extends Description {
  demands: Demands;
  /** The names of the field's attributes, which are costly to ask for. */
  written: string[];
}
