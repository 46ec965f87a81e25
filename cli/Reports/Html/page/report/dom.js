export const byId = id => document.getElementById(id);

/** Makes an element. Strings among the children become text, so nothing from a model is ever parsed as HTML. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(child => child || child === 0));
  return made;
}

/** Like replaceChildren, for more children than a call takes arguments. */
export function fill(parent, children) {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
}

export const number = value => value.toLocaleString('en-US');

export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

export const option = (value, text) => element('option', { value }, text);

export const pill = (tone, text) => element('span', { className: `pill ${tone}` }, text);

export const numberCell = value => element('td', { className: value ? 'number' : 'number muted' }, value ? number(value) : '–');
