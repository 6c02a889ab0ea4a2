// Making elements without writing HTML, so that users' text stays text.

/** `element("a", { href }, "words")`. Names with a hyphen, `role` and `list` are attributes. */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role" || name === "list") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.filter((child) => child !== null && child !== undefined && child !== false));
  return made;
}

export function button(label, onclick, properties = {}) {
  return element("button", { type: "button", className: "button", onclick, ...properties }, label);
}

export function pageData(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

export function csrfToken() {
  const fromCookie = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  return fromCookie?.[1] ?? document.querySelector("[name=csrfmiddlewaretoken]").value;
}
