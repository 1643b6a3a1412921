const squash = (name: string) => name.replaceAll('-', '').toLowerCase();

/** The kinds of value that a control can give. */
function kindsOf({ type, choices = [], code }): string[] {
  if (type === 'boolean' || type === 'number') return [type];
  if (['date', 'form', 'list'].includes(type)) return ['object'];
  if (type !== 'select') return [code ? 'object' : 'string'];
  const kindOfChoice = ({ value }) =>
    /^(true|false)$/.test(value) ? ['boolean'] : /^-?[\d.]+$/.test(value) ? ['number'] : [];
  return ['string', ...choices.flatMap(kindOfChoice)];
}

/** Why a knob does not fit, `fits`, or `unjudged` where nothing says what the value is. */
function verdictOn(control, member, declared): string {
  if (!control) return 'no knob';
  if (declared?.options?.length > 1) {
    const offered = control.choices?.map(({ value }) => value) ?? control.suggestions ?? [];
    return declared.options.some((option) => offered.includes(option))
      ? 'fits'
      : 'its options are not offered';
  }
  const evidence = member?.live ?? member?.framework?.replace('array', 'object');
  // One value cannot show that a property takes several kinds.
  const kinds = !evidence || declared?.kinds.includes(evidence) ? (declared?.kinds ?? []) : [evidence];
  if (!kinds.length) return 'unjudged';
  return kindsOf(control).some((kind) => kinds.includes(kind))
    ? 'fits'
    : `${control.type} for ${kinds.join('|')}`;
}

/** A verdict on each attribute-backed arg of an opened element, and the knobs that it must not have. */
export function judge(opened, model, declaredType) {
  const observed = new Set(opened.observed.map(squash));
  const controls = new Map(opened.knobs.map(({ key, control }) => [key.slice('arg.'.length), control]));
  const names = new Set([...model.args.map(({ name }) => name), ...controls.keys()]);
  const verdicts = [];
  const forbidden = [];
  for (const name of names) {
    const member = opened.members[name];
    const declared = declaredType(model.className, name);
    const listed = model.args.find((arg) => arg.name === name)?.attribute;
    const isObserved = observed.has(squash(member?.attribute ?? listed ?? name));
    const id = `${opened.tag}.${name}`;
    // An observed attribute can be set, though the property of its name cannot.
    const isClosed = member?.isGetterOnly && !isObserved;
    if (controls.has(name) && (isClosed || declared?.isPrivate || /^[_#]/.test(name))) forbidden.push(id);
    else if ((listed || isObserved) && !isClosed)
      verdicts.push({ id, verdict: verdictOn(controls.get(name), member, declared) });
  }
  return { verdicts, forbidden };
}
