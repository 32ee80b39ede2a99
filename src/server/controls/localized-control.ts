import { renderedLabelOf } from '../../markup/field.js';
import { nameOfControl } from '../../markup/form/controls.js';
import { readAdoptedValue } from '../../markup/text/adopted-value.js';
import { CallRunner } from '../../state/call-runner.js';
import { createConfig, type Config } from '../../state/config.js';
import { adoptsText, type ControlDefinition, type LocalizedControl } from './control.js';
import { readItems } from './items.js';
import { limitsOf } from './pattern-limits.js';

/** The locale and time zone of the user who fills in a form. */
export interface UserLocale {
  /** `''` if the page's own `lang` applies. */
  locale: string;
  localZone: string;
}

export const fieldContextFor = ([lang, isOwn]: ControlDefinition['lang'], user: UserLocale) => ({
  lang: isOwn ? lang : user.locale || lang,
  localZone: user.localZone,
});

function createControlConfig(definition: ControlDefinition, lang: string, localZone: string) {
  const { kind, field, adopted } = definition;
  const label = renderedLabelOf(field, lang) || definition.label;
  const raw = kind.readConfig(field, { lang, label, disabled: false, adopted });
  // Only a checkbox's label is a statement to quote. A radio group's label names the choice.
  const quotesLabel = raw.fieldContext.quotesLabel && !definition.isRadio;
  raw.fieldContext = { ...raw.fieldContext, localZone, quotesLabel };
  // Each submission decides what is validated. Hidden fields are, since anyone can change them.
  raw.options.skipsValidation = false;
  const config = createConfig(raw);
  kind.extendConfig?.(config, field);
  return config;
}

/** The value that the markup gives a control. `lang` is that of an adopted control's text. */
function markupValueOf(definition: ControlDefinition, config: Config, lang: string): unknown {
  const { kind, field, adopted, valueAs } = definition;
  const runner = new CallRunner({ typing: false, endDebounce() {}, changed() {} });
  const origin = { valueAs, lang: adoptsText(definition) ? lang : undefined };
  const adoptedValue = adopted && readAdoptedValue(field, adopted, origin, config, runner);
  return kind.initialValue(field, adoptedValue);
}

/** Configures a control for a user's locale and time zone. `items` is a list from the caller. */
export function localizeControl(
  definition: ControlDefinition,
  user: UserLocale,
  items?: unknown,
): LocalizedControl {
  const { lang, localZone } = fieldContextFor(definition.lang, user);
  const bareConfig = createControlConfig(definition, lang, localZone);
  const localized: LocalizedControl = {
    definition,
    config: bareConfig,
    bareConfig,
    markupValue: markupValueOf(definition, bareConfig, lang),
    configFor: undefined,
    limits: limitsOf(bareConfig),
    fastPath: undefined,
    ...definition.kind.localize?.(bareConfig, definition),
  };
  return definition.kind.hasItems ? withItems(definition, localized, items) : localized;
}

export function withItems(
  definition: ControlDefinition,
  localized: LocalizedControl,
  items: unknown,
): LocalizedControl {
  return { ...localized, ...readItems(definition, localized.bareConfig, items) };
}

/** Messages call an unlabelled control by its name, which differs from row to row. */
export function withNameAsLabel(config: Config, { tag }: ControlDefinition, name: string): Config {
  const { label } = config.baseContext;
  if (label === name || label !== nameOfControl(tag)) return config;
  return { ...config, baseContext: { ...config.baseContext, label: name } };
}
