// The internal properties that the build renames. None may be public, stored, or named by a string,
// even a computed one.

/**
 * A page may hold a released copy of the library beside this one, and each copy reads the other's
 * elements. So the properties that copies share get the names that they were released with.
 * test/node/released-copy.test.js runs the two together.
 */
const RELEASED = {
  // A field's state
  config: 'setup',
  endDebounce: 'hurry',
  formValue: 'posted',
  runner: 'caller',
  serverErrors: 'answers',
  textToValidate: 'judgedText',
  unsettled: 'undecided',
  isAsync: 'isSlow',
  // A field's configuration and messages
  baseContext: 'setting',
  checksText: 'judgesText',
  configErrors: 'mistakes',
  fieldValidators: 'rules',
  isConfigError: 'mistake',
  nativeFormat: 'spelling',
  noSignal: 'idle',
  warnings: 'remarks',
  // A field, and its change tracker
  applyEdit: 'make',
  controllers: 'parts',
  createConfig: 'createSetup',
  editAndFinish: 'makeWhole',
  forceChange: 'insist',
  labelPosition: 'labelPlace',
  notifyChange: 'announce',
  // The link between a field and a rule
  handleRequest: 'ask',
  notify: 'follow',
  // The items of an <f-select-items>
  responded: 'answered',
  setMapper: 'learn',
  // The hooks of an add-on
  addNodes: 'place',
  applies: 'serves',
  extendConfig: 'complete',
  flush: 'catchUp',
  rendered: 'drawn',
  setAttributes: 'mark',
  // <f-when>
  evaluate: 'judgeAll',
};

/**
 * Properties that only their own copy reads. Short names save bytes, and cannot clash with a
 * subclass. The first paragraph, which gets the shortest, holds those that a text field uses.
 */
const SHORTENED = `
  acceptsText admitAll associate attributeChanged attributeNames beforeRefresh busy buttonOf
  cancelLeave clearCache clearInput clones createControl createRoot createState describing discard
  dropLateInput edited editing emitLateInput entered extraEntry fieldContext filterOffers findEcho
  flushLeave focusIfDue forget forLabels fresh giveTo hasAsync hasNewText hasUnreadText immediate
  initialValue innerControl invalidate labelledBy linked localizesNumbers ofText optionalControllers
  ownControllers ownValue parseError perform postpone readConfig readControl readSilent
  readsKeystroke relate renderControl renderHeading sanitize schedule setSource setStates setTouched
  setValue shownMessages showsError showsRecord stateChanged syncControl syncText trims valueChanged
  valueClass wrapping

  activeId addButtons affixes afterEdit afterInput allows asInputs barePoint beforeInput browse
  buttonBeside bySource candidates cents chipAt dependents doubt doubtful effectsIn effectsOn
  errorOf facesKey fieldChanged fieldConfigured handleKey hasCondition hasDate hasPeriods hasZone
  hidesNoSelection hovered implies indent inputsOf isDate isDoubtful isFree isInstant isMoney isOpen
  isOrdinary isPlaced isWriting isZoned joins leads listSize loadMore loadsMore localGroups
  longEnough makeChips makeInitial maxFraction maxInteger messagesFor midnightOf minExponent
  minFraction minInteger nearestAllowed needs nextField overnight pickKeys placeUnder powers
  presentZone preview previewing quietly reachEnd readAdopted readers readQuickly readScripted
  readsNative recase recordAfter rejectNative rewind rightToLeft ruleChanged setErrors snapshotOf
  spans spellings stateOf syncRecord tagChanged takeDraft toValue unflagged ungrouped unplaced
  unsure usual writeSelection yearless zoneName
`.match(/\w+/g);

/** Common letters compress best, so they come first. */
const LETTERS = 'etsiralnohudcfpmgbvywxkjqz';

const shortName = (at) => `$${LETTERS[Math.floor(at / 26) - 1] ?? ''}${LETTERS[at % 26]}`;

/** Each property's name in the source, and its name in the build. */
export const BUILT_NAMES = {
  ...RELEASED,
  ...Object.fromEntries(SHORTENED.map((name, at) => [name, shortName(at)])),
};

/** Options with which esbuild renames every unquoted property of these names, on any object. */
export const renameProperties = {
  mangleProps: new RegExp(`^(${Object.keys(BUILT_NAMES).join('|')})$`),
  mangleCache: BUILT_NAMES,
};
