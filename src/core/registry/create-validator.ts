import type { BoundConverter, MaybePromise, Message, Params, Validator } from '../contracts.js';
import { blocksSubmit } from '../errors.js';
import { andThen, isEmpty } from '../values/values.js';
import { origins } from './bind-converter.js';
import { createBaseContext, idleContext } from './params.js';
import { declarationOf, runValidator, unknownValidator } from './bind-validator.js';
import { getValidator } from './registry.js';

type Validate<T> = (value: T) => MaybePromise<Message | undefined>;

/** A validator with its context applied. Call it, or its `validate`: no message means valid. */
export type BoundValidator<T = unknown> = Validate<T> & { validate: Validate<T> };

/**
 * Returns a validator that is ready to call, also on a server. Besides the validator's own
 * parameters, `params` takes `label`, `locale`, `lang`, `validateEmpty`, and `converter`: a result
 * of `createConverter`, which parses and formats the bounds.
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
    ...idleContext(createBaseContext(declaration.params, [params], { label, lang })),
    converter: params.converter as BoundConverter | undefined,
  };
  if (!validator) throw unknownValidator(context, target);
  declaration.prepare?.(context);
  const validate: Validate<T> = (value) =>
    isEmpty(value) && !(params.validateEmpty ?? declaration.handlesEmpty)
      ? undefined
      : andThen(
          runValidator(validator, value, context, typeof value === 'string' ? value : ''),
          (found) => found.find(blocksSubmit) ?? found[0],
        );
  origins.set(validate, [validator, params]);
  return Object.assign(validate, { validate });
}
