// The TEI source tab. Ace is loaded when the first one opens.

import { csrfToken, element } from "../dom.js";
import { settings } from "./settings.js";

const PAUSE_BEFORE_CHECK = 500;
let loadingAce;

/** Both forms of a text given as `html` or `tei`, or its `error` and `line`. */
export async function convert(fields) {
  try {
    const response = await fetch(settings.convertUrl, {
      method: "POST",
      headers: { "X-CSRFToken": csrfToken() },
      body: new URLSearchParams(fields),
    });
    return await response.json();
  } catch {
    return { error: gettext("The server did not answer, or your login has expired. Your text is unchanged.") };
  }
}

function loadAce() {
  loadingAce ??= new Promise((resolve, reject) => {
    document.head.append(element("script", { src: settings.aceUrl, onload: resolve, onerror: reject }));
  });
  return loadingAce;
}

export async function createSource(container, shape, { onChange, onChecked }) {
  await loadAce();
  const pane = element("div", { className: "source-pane" });
  container.querySelector(".editor-pane").after(pane);
  const editor = ace.edit(pane, {
    mode: "ace/mode/xml",
    useWorker: false, // a fragment has several roots, and only the server knows the element table
    behavioursEnabled: false,
    wrap: true,
    tabSize: 2,
    showPrintMargin: false,
    minLines: shape === "LINE" ? 2 : 10,
    maxLines: 32,
    enableKeyboardAccessibility: true,
  });

  async function check({ goToFault = false } = {}) {
    const tei = editor.getValue();
    const answer = await convert({ tei, shape });
    if (tei !== editor.getValue()) return check({ goToFault });
    const line = Math.min(answer.line ?? 0, editor.session.getLength());
    editor.session.setAnnotations(line ? [{ row: line - 1, text: answer.error, type: "error" }] : []);
    if (line && goToFault) {
      editor.gotoLine(line);
      editor.focus();
    }
    onChecked(answer.error);
    return answer;
  }

  let timer;
  editor.on("change", () => {
    onChange();
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_BEFORE_CHECK);
  });

  return {
    check,
    focus: () => editor.focus(),
    get text() {
      return editor.getValue();
    },
    set text(tei) {
      editor.session.setValue(tei);
    },
  };
}
