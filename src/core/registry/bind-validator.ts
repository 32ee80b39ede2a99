import { idleContext, origins } from './bind-converter.js';
import type {
  BoundConverter,
  MaybePromise,
  Message,
  Params,
  StandardSchema,
  Validator,
  ValidatorContext,
  ValidatorObject,
  ValidatorResult,
} from '../contracts.js';
import { blocks } from '../errors.js';
import { customMessage, isRefusal } from '../messages/field-message.js';
import { createMessage, mistake, quote } from '../messages/messages.js';
import { createSetting, type Setting } from './params.js';
import { getValidator } from './registry.js';
import { andThen, isEmpty, isObject, isPromise } from '../values/values.js';

/** A validator's `params` and `prepare`. A schema's members of those names are not ours. */
export const declarationOf = (validator?: Validator): Partial<ValidatorObject> =>
  !isObject(validator) || '~standard' in validator ? {} : (validator as Partial<ValidatorObject>);

/** Valibot's own messages quote the whole input, a password too. */
const requote = (message: string, value: unknown, context: ValidatorContext): string =>
  (isObject(value) ? Object.values(value) : [value]).reduce<string>(
    (text, part) =>
      typeof part === 'string' ? text.split(`"${part}"`).join(`"${quote(part, context)}"`) : text,
    message,
  );

function messagesIn(result: ValidatorResult, context: ValidatorContext, typed?: string): Message[] {
  if (result == null || result === true) return [];
  const isWorded = result && (typeof result === 'string' || result.summary);
  return [
    isWorded ? customMessage(result, context, typed) : createMessage(context, 'validator.invalid'),
  ];
}

const askSchema = (schema: StandardSchema, value: unknown, context: ValidatorContext) =>
  andThen(schema['~standard'].validate(value), ({ issues = [] }) =>
    issues.map(({ message }): Message => ({
      severity: 'error',
      summary: requote(message, value, context),
    })),
  );

/** Calls a validator of any form. It throws, or rejects, only by accident or for a set-up mistake. */
export function judge(
  validator: Validator,
  value: unknown,
  context: ValidatorContext,
  typed?: string,
): MaybePromise<Message[]> {
  const refuse = (error: unknown) => {
    if (isRefusal(error)) return messagesIn(error.facesMessage, context, typed);
    throw error;
  };
  try {
    const messages =
      '~standard' in validator
        ? askSchema(validator, value, context)
        : andThen(
            typeof validator === 'function'
              ? validator(value, context)
              : validator.validate(value, context),
            (result) => messagesIn(result, context, typed),
          );
    return isPromise(messages) ? messages.catch(refuse) : messages;
  } catch (error) {
    return refuse(error);
  }
}

export const unknownValidator = (setting: Setting, target: unknown) =>
  mistake(setting, 'setup.validator', { text: String(target) });

type Judgement<T> = (value: T) => MaybePromise<Message | undefined>;

/** A validator with its context applied. Call it, or its `validate`: no message means valid. */
export type BoundValidator<T = unknown> = Judgement<T> & { validate: Judgement<T> };

/**
 * A validator ready to call, on a server too. Beside the validator's own parameters it takes
 * `label`, `locale`, `lang`, `validateEmpty`, and `converter`: a result of `createConverter`, through
 * which bounds are read and printed.
 * @throws SetupError for an unknown id or a bad parameter.
 */
export function createValidator<T = unknown>(
  target: string | Validator<T>,
  params: Params = {},
): BoundValidator<T> {
  const validator = typeof target === 'string' ? getValidator(target) : (target as Validator);
  const { label, lang } = params as Record<string, string | undefined>;
  const declaration = declarationOf(validator);
  const context = {
    ...idleContext(createSetting(declaration.params, [params], { label, lang })),
    converter: params.converter as BoundConverter | undefined,
  };
  if (!validator) throw unknownValidator(context, target);
  declaration.prepare?.(context);
  const validate: Judgement<T> = (value) =>
    isEmpty(value) && !(params.validateEmpty ?? declaration.handlesEmpty)
      ? undefined
      : andThen(
          judge(validator, value, context, typeof value === 'string' ? value : ''),
          (found) => found.find(blocks) ?? found[0],
        );
  origins.set(validate, [validator, params]);
  return Object.assign(validate, { validate });
}
