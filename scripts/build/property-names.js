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

/** Properties that only their own copy reads. Short names save bytes, and cannot clash with a subclass. */
const SHORTENED = `
  acceptsText activeId addButtons admitAll affixes afterEdit afterInput allows asInputs associate
  attributeChanged attributeNames barePoint beforeInput beforeRefresh browse busy buttonBeside
  buttonOf bySource cancelLeave candidates cents chipAt clearCache clearInput clones createControl createRoot
  createState dependents describing discard doubt doubtful dropLateInput edited editing effectsIn
  effectsOn emitLateInput entered errorOf extraEntry facesKey fieldChanged fieldConfigured
  fieldContext filterOffers findEcho flushLeave focusIfDue forget forLabels fresh giveTo handleKey
  hasAsync hasCondition hasDate hasNewText hasPeriods hasUnreadText hasZone hidesNoSelection hovered
  immediate implies indent initialValue innerControl inputsOf invalidate isAdopted isDate isDoubtful
  isFree isInstant isMoney isOpen isOrdinary isPlaced isWriting isZoned joins labelledBy leads
  linked listSize loadMore loadsMore localGroups localizesNumbers longEnough makeChips makeInitial
  maxFraction maxInteger messagesFor midnightOf minExponent minFraction minInteger nearestAllowed
  needs nextField ofText optionalControllers overnight ownControllers ownValue parseError perform
  pickKeys placeUnder postpone powers presentZone preview previewing quietly reachEnd readAdopted
  readConfig readControl readers readQuickly readScripted readSilent readsKeystroke readsNative
  recase recordAfter rejectNative relate renderControl renderHeading rewind rightToLeft ruleChanged
  sanitize schedule setErrors setSource setStates setTouched setValue shownMessages showsError
  showsRecord snapshotOf spans spellings stateChanged stateOf syncControl syncRecord syncText tagChanged
  takeDraft toValue trims unflagged ungrouped unplaced unsure usual valueChanged valueClass wrapping
  writeSelection yearless zoneName
`.match(/\w+/g);

/** Each property's name in the source, and its name in the build. */
export const BUILT_NAMES = {
  ...RELEASED,
  ...Object.fromEntries(SHORTENED.map((name, at) => [name, `$${at.toString(36)}`])),
};

/** Options with which esbuild renames every unquoted property of these names, on any object. */
export const renameProperties = {
  mangleProps: new RegExp(`^(${Object.keys(BUILT_NAMES).join('|')})$`),
  mangleCache: BUILT_NAMES,
};
