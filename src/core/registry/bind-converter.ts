import type {
  BoundConverter,
  Context,
  Converter,
  MaybePromise,
  Params,
  ValueClass,
} from '../contracts.js';
import { ConverterError } from '../errors.js';
import { configError, createMessage } from '../messages/messages.js';
import { shared } from '../shared.js';
import { andThen, isBlank } from '../values/values.js';
import { createBaseContext, idleContext, type BaseContext } from './params.js';
import { getConverter } from './registry.js';

/** The converter methods that parse text into a value. */
export type ParseMethod = 'getAsObject' | 'deserialize';

/** Parses text with a converter, unless it is blank. A null result for other text is an error. */
export function readWith<T>(
  converter: Converter<T>,
  method: ParseMethod,
  text: string | null | undefined,
  given: Context,
): MaybePromise<T | null> {
  const { handlesEmpty } = converter;
  if (text == null || (!handlesEmpty && isBlank(text))) return null;
  const context = contextFor(converter, given);
  return andThen(
    (converter[method] ?? converter.getAsObject).call(converter, text, context),
    (value) => {
      if (value == null && !handlesEmpty)
        throw new ConverterError(createMessage(context, 'converter.notFound', { text }));
      return value ?? null;
    },
  );
}

/** Formats or serializes a value with a converter, unless the value is null. */
export function writeWith<T>(
  converter: Converter<T>,
  method: 'getAsString' | 'serialize',
  value: T | null | undefined,
  context: Context,
): string {
  if (value == null && !converter.handlesEmpty) return '';
  const write = converter[method] ?? converter.getAsString;
  return String(write.call(converter, (value ?? null) as T, contextFor(converter, context)) ?? '');
}

const contextFor = ({ secret }: Pick<Converter, 'secret'>, context: Context) =>
  secret && !context.secret ? { ...context, secret } : context;

/** Applies a context to a converter. */
export const bindConverter = <T>(converter: Converter<T>, context: Context): BoundConverter<T> => ({
  getAsObject: (text) => readWith(converter, 'getAsObject', text, context),
  getAsString: (value) => writeWith(converter, 'getAsString', value, context),
  serialize: (value) => writeWith(converter, 'serialize', value, context),
  deserialize: (serialized) => readWith(converter, 'deserialize', serialized, context),
  compare: converter.compare?.bind(converter),
  moment: converter.moment && ((name, edge) => converter.moment!(name, edge, context)),
  clock: converter.clock && (() => converter.clock!(context)),
});

/** How a field converts: its converter, if it has one, and the base context of its calls. */
export interface Conversion {
  baseContext: BaseContext;
  converter?: Converter;
}

/** Returns the bound converter for synchronous calls, which need no abort signal. */
export const boundConverter = ({
  converter,
  baseContext,
}: Conversion): BoundConverter | undefined =>
  converter && bindConverter(converter, idleContext(baseContext));

/**
 * Maps each result of `createConverter` and `createValidator` to what it was created from. A field
 * that is given such a result binds the original to the field's own label and language.
 */
export const origins = shared(
  'origins',
  () => new WeakMap<object, [original: object, params: Params]>(),
);

/**
 * Returns a converter that is ready to call, also on a server. Besides the converter's own
 * parameters, `params` takes `locale`, and `label` and `lang` for messages.
 * @throws SetupError for an unknown id or a bad parameter.
 */
export function createConverter<T = unknown>(
  target: string | ValueClass,
  params: Params = {},
): BoundConverter<T> {
  const converter = getConverter<T>(target);
  const { label, lang, localZone } = params as Record<string, string | undefined>;
  const context = idleContext(
    createBaseContext(converter?.params, [params], { label, lang, localZone }),
  );
  if (!converter) throw unknownConverter(context, target);
  converter.prepare?.(context);
  const bound = bindConverter(converter, context);
  origins.set(bound, [converter, params]);
  return bound;
}

export const unknownConverter = (baseContext: BaseContext, target: string | ValueClass) =>
  configError(baseContext, 'setup.converter', {
    text: typeof target === 'string' ? target : target.prototype?.constructor.name,
  });
