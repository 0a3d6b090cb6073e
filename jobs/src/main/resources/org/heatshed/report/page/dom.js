// Builds elements. Strings only ever become text nodes, so no name from a study can become markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const byId = (id) => document.getElementById(id);
const chip = (colour, kind = "") => html("i", { class: `chip ${kind}`, style: `background:${colour}` });
const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);
const largest = (values) => values.reduce((most, value) => Math.max(most, value ?? 0), 0);

/** Without case and accents, for searching. */
const folded = (text) => String(text).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const data = JSON.parse(byId("data").textContent);
