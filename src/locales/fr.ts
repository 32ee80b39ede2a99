// French, model-translated.
import type { Translation } from './en.js';

export default {
  label: 'Valeur',
  required: '{label}\u00a0: ce champ est obligatoire.',
  'converter.failed': '{label}\u00a0: la valeur n’a pas pu être convertie.',
  'converter.notFound': '{label}\u00a0: «\u00a0{text}\u00a0» est introuvable.',
  'converter.tooLong':
    '{label}\u00a0: le texte est trop long\u00a0; la limite est de {maximum} caractères.',
  'validator.invalid': '{label}\u00a0: la valeur n’est pas valide.',
  'validator.failed': '{label}\u00a0: la valeur n’a pas pu être vérifiée. Veuillez réessayer.',
  email:
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas une adresse e-mail. Exemple\u00a0: name@example.com',
  url: '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas une adresse web. Exemple\u00a0: https://example.com',
  'setup.converter':
    '{label}\u00a0: aucun convertisseur n’est enregistré sous le nom «\u00a0{text}\u00a0».',
  'setup.validator':
    '{label}\u00a0: aucun validateur n’est enregistré sous le nom «\u00a0{text}\u00a0».',
  'setup.enum':
    '{label}\u00a0: aucune énumération n’est enregistrée sous le nom «\u00a0{text}\u00a0».',
  'setup.parameter': '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas une valeur valide pour {name}.',
  'choice.missing': '{label}\u00a0: «\u00a0{text}\u00a0» ne fait pas partie des options.',
  'choice.ambiguous':
    '{label}\u00a0: plusieurs options portent le nom «\u00a0{text}\u00a0». Choisissez-en une dans la liste.',
  'items.failed': '{label}\u00a0: les options n’ont pas pu être chargées. Veuillez réessayer.',
  'items.status':
    '{label}\u00a0: les options n’ont pas pu être chargées\u00a0; le serveur a renvoyé le code {status}.',
  'items.notJson': '{label}\u00a0: les options ne sont pas du JSON valide.',
  'items.notList': '{label}\u00a0: les options ne forment pas une liste.',
  'items.tooMany': '{label}\u00a0: il y a plus de {maximum} options.',
  'setup.duplicateKey': '{label}\u00a0: deux options ont la clé «\u00a0{text}\u00a0».',
  'autocomplete.loading': 'Chargement…',
  'autocomplete.none': 'Aucun résultat',
  'autocomplete.count': {
    one: '{count} résultat',
    many: '{count} de résultats',
    other: '{count} résultats',
  },
  'pickList.available': 'Disponibles',
  'pickList.chosen': 'Sélectionnés',
  'pickList.add': 'Ajouter',
  'pickList.addAll': 'Tout ajouter',
  'pickList.remove': 'Retirer',
  'pickList.removeAll': 'Tout retirer',
  'pickList.up': 'Monter',
  'pickList.down': 'Descendre',
  'number.range':
    '{label}\u00a0: la valeur «\u00a0{text}\u00a0» n’est pas comprise entre {minimum} et {maximum}.',
  'converter.boolean':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est ni «\u00a0true\u00a0» ni «\u00a0false\u00a0». Exemple\u00a0: {example}',
  'converter.character': '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas un caractère unique.',
  'converter.uuid':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas un UUID. Exemple\u00a0: {example}',
  'converter.enum':
    '{label}\u00a0: «\u00a0{text}\u00a0» ne fait pas partie des options. Exemple\u00a0: {example}',
  'number.invalid':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas un nombre. Exemple\u00a0: {example}',
  'number.currency':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas un montant en {currency}. Exemple\u00a0: {example}',
  'number.separator':
    '{label}\u00a0: «\u00a0{text}\u00a0» contient un séparateur mal placé. Exemple\u00a0: {example}',
  'number.ambiguous':
    '{label}\u00a0: la valeur «\u00a0{text}\u00a0» est ambiguë\u00a0: le séparateur peut indiquer des milliers ou des décimales. Exemple\u00a0: {example}',
  'number.whole':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas un nombre entier. Exemple\u00a0: {example}',
  'number.negative':
    '{label}\u00a0: la valeur «\u00a0{text}\u00a0» ne doit pas être négative. Exemple\u00a0: {example}',
  'number.precision':
    '{label}\u00a0: la valeur «\u00a0{text}\u00a0» comporte trop de chiffres pour être conservée exactement. Exemple\u00a0: {example}',
  'number.size':
    '{label}\u00a0: la valeur «\u00a0{text}\u00a0» est trop grande ou trop petite. Exemple\u00a0: {example}',
  'setup.missing': '{label}\u00a0: le paramètre {name} est manquant.',
  'setup.numberPattern':
    '{label}\u00a0: le motif «\u00a0{text}\u00a0» contient «\u00a0{character}\u00a0» au mauvais endroit.',
  'setup.numberDigits': '{label}\u00a0: le motif «\u00a0{text}\u00a0» doit contenir un 0 ou un #.',
  'date.format':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas au format attendu. Exemple\u00a0: {example}',
  'date.noSuchDate':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas une date valide. Exemple\u00a0: {example}',
  'date.noSuchTime':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas une heure valide. Exemple\u00a0: {example}',
  'date.daysInMonth': {
    one: '{label}\u00a0: {month} compte {count} jour. Exemple\u00a0: {example}',
    many: '{label}\u00a0: {month} compte {count} de jours. Exemple\u00a0: {example}',
    other: '{label}\u00a0: {month} compte {count} jours. Exemple\u00a0: {example}',
  },
  'date.weekday': '{label}\u00a0: cette date tombe un {weekday}. Exemple\u00a0: {example}',
  'date.year': '{label}\u00a0: saisissez l’année sur quatre chiffres. Exemple\u00a0: {example}',
  'date.dayPeriod':
    '{label}\u00a0: «\u00a0{text}\u00a0» peut se situer avant ou après midi. Exemple\u00a0: {example}',
  'date.ambiguous':
    '{label}\u00a0: «\u00a0{text}\u00a0» peut désigner plusieurs dates. Exemple\u00a0: {example}',
  'date.skipped':
    '{label}\u00a0: «\u00a0{text}\u00a0» n’existe pas en raison d’un changement d’heure. Exemple\u00a0: {example}',
  'date.zone':
    '{label}\u00a0: le fuseau horaire est inconnu, ambigu ou incorrect pour cette date. Exemple\u00a0: {example}',
  'date.precision':
    '{label}\u00a0: «\u00a0{text}\u00a0» comporte des fractions de milliseconde. Exemple\u00a0: {example}',
  'date.quarters': 'T1|T2|T3|T4|1er trimestre|2e trimestre|3e trimestre|4e trimestre',
  'setup.datePattern':
    '{label}\u00a0: le motif «\u00a0{text}\u00a0» ne peut pas contenir «\u00a0{found}\u00a0» pour ce type.',
  'setup.dateLetter':
    '{label}\u00a0: le motif «\u00a0{text}\u00a0» contient «\u00a0{found}\u00a0» au lieu de «\u00a0{expected}\u00a0».',
  'length.minimum': {
    one: '{label}\u00a0: saisissez au moins {count} caractère.',
    many: '{label}\u00a0: saisissez au moins {count} de caractères.',
    other: '{label}\u00a0: saisissez au moins {count} caractères.',
  },
  'length.maximum': {
    one: '{label}\u00a0: saisissez au maximum {count} caractère.',
    many: '{label}\u00a0: saisissez au maximum {count} de caractères.',
    other: '{label}\u00a0: saisissez au maximum {count} caractères.',
  },
  'items.minimum': {
    one: '{label}\u00a0: il faut au moins {count} élément.',
    many: '{label}\u00a0: il faut au moins {count} d’éléments.',
    other: '{label}\u00a0: il faut au moins {count} éléments.',
  },
  'items.maximum': {
    one: '{label}\u00a0: il ne peut pas y avoir plus de {count} élément.',
    many: '{label}\u00a0: il ne peut pas y avoir plus de {count} d’éléments.',
    other: '{label}\u00a0: il ne peut pas y avoir plus de {count} éléments.',
  },
  'range.minimum': '{label}\u00a0: la valeur doit être supérieure ou égale à {minimum}.',
  'range.maximum': '{label}\u00a0: la valeur doit être inférieure ou égale à {maximum}.',
  'range.earliest': '{label}\u00a0: indiquez {minimum} au plus tôt.',
  'range.latest': '{label}\u00a0: indiquez {maximum} au plus tard.',
  'range.between': '{label}\u00a0: la valeur doit être comprise entre {minimum} et {maximum}.',
  'range.type': '{label}\u00a0: impossible de comparer «\u00a0{text}\u00a0» et {bound}.',
  regex: '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas au format attendu.',
  'digits.integer': {
    one: '{label}\u00a0: la valeur doit comporter au maximum {count} chiffre avant le séparateur décimal.',
    many: '{label}\u00a0: la valeur doit comporter au maximum {count} de chiffres avant le séparateur décimal.',
    other:
      '{label}\u00a0: la valeur doit comporter au maximum {count} chiffres avant le séparateur décimal.',
  },
  'digits.fraction': {
    one: '{label}\u00a0: la valeur doit comporter au maximum {count} décimale.',
    many: '{label}\u00a0: la valeur doit comporter au maximum {count} de décimales.',
    other: '{label}\u00a0: la valeur doit comporter au maximum {count} décimales.',
  },
  'digits.type': '{label}\u00a0: «\u00a0{text}\u00a0» n’est pas un nombre.',
  'setup.bounds': '{label}\u00a0: le minimum ({minimum}) est supérieur au maximum ({maximum}).',
  'fields.all': '{label}\u00a0: remplissez tous ces champs.',
  'fields.all-or-none': '{label}\u00a0: remplissez tous ces champs ou n’en remplissez aucun.',
  'fields.one': '{label}\u00a0: remplissez un et un seul de ces champs.',
  'fields.one-or-more': '{label}\u00a0: remplissez au moins un de ces champs.',
  'fields.one-or-none': '{label}\u00a0: remplissez au maximum un de ces champs.',
  'fields.equal': '{label}\u00a0: les valeurs doivent être identiques.',
  'fields.unique': '{label}\u00a0: les valeurs doivent toutes être différentes.',
  'fields.lt': '{label}\u00a0: les valeurs doivent être dans l’ordre croissant.',
  'fields.lte': '{label}\u00a0: les valeurs doivent être égales ou dans l’ordre croissant.',
  'fields.gt': '{label}\u00a0: les valeurs doivent être dans l’ordre décroissant.',
  'fields.gte': '{label}\u00a0: les valeurs doivent être égales ou dans l’ordre décroissant.',
  'setup.field': '{label}\u00a0: aucun champ n’a l’identifiant «\u00a0{text}\u00a0».',
} satisfies Translation;
