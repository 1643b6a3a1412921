import colorNames from 'color-name';
import { chooseKnob } from '../../../model/choose-knob.js';
import type { ArgModel } from '../../../model/elements.js';
import { controlNames } from '../../../model/knob-names.js';

interface Explanation {
  knob: string;
  reason: string;
}

const colorSyntax =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|var)\(.*\)|transparent|currentcolor|inherit|initial|unset)$/;

/** In the canvas, the browser is asked. */
function isColor(text: string): boolean {
  const value = text.trim().toLowerCase();
  return Object.hasOwn(colorNames, value) || colorSyntax.test(value);
}

function reasonFor({ kind, type, options = [], default: value }: ArgModel): string {
  if (kind === 'enum') {
    // A type that spells its values out would say them twice.
    const subject = type !== undefined && /['"|]/.test(type) ? 'its type' : (type ?? 'it');
    return `${subject} allows ${options.map((option) => JSON.stringify(option)).join(', ')}`;
  }
  if (kind === 'unknown') {
    const isUntyped = !type || /^(null|undefined|any|unknown)$/.test(type);
    return `${isUntyped ? 'it has no type' : `its type ${type} is not known`}; its live value may give it another knob`;
  }
  if (type) return `its type is ${type}`;
  return value === undefined ? 'that is how it is declared' : `its default is ${JSON.stringify(value)}`;
}

/** A builder always takes over. A control needs a knob to draw, and the field of an open union has one form only. */
function heedsTag(name: string, chosen: string | undefined): boolean {
  return !Object.hasOwn(controlNames, name) || (!!chosen && chosen !== 'suggestions');
}

/** The knob that the site shows where no story chooses one, with the default in place of the live element's value. */
export function explainKnob(arg: ArgModel): Explanation {
  if (arg.isGetter) {
    const reason = 'it is a getter; it gets a knob only if the live element reads it from its attribute';
    return { knob: 'none, as a rule', reason };
  }
  const chosen = chooseKnob(arg, arg.default, arg.name, isColor);
  if (arg.knob && heedsTag(arg.knob.name, chosen))
    return { knob: arg.knob.name, reason: 'its @knob tag says so' };
  const reason = reasonFor(arg);
  if (chosen === 'color') return { knob: chosen, reason: `${reason}, and its name says that it is a colour` };
  if (chosen) return { knob: chosen === 'suggestions' ? 'text with suggestions' : chosen, reason };
  const mayBeData = arg.kind === 'array' || arg.kind === 'object';
  return {
    knob: 'readonly',
    reason: mayBeData ? `${reason}; it gets a knob if its live value is plain data` : reason,
  };
}
