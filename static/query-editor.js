// Puts an editor in place of the console's text area, which stays in the form and follows it.
import {
  EditorView, HighlightStyle, StreamLanguage, acceptCompletion, autocompletion, bracketMatching, closeBrackets, closeBracketsKeymap,
  cypher, defaultKeymap, history, historyKeymap, keymap, lineNumbers, syntaxHighlighting, tags,
} from "./vendor/codemirror.js";
import { completer } from "./query-completion.js";
import { keepHistory } from "./query-history.js";

const theme = EditorView.theme({
  "&": { border: "1px solid var(--strong-line)", borderRadius: "5px", color: "var(--text)", maxHeight: "45vh" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-1px" },
  ".cm-scroller": { font: "12.5px/1.5 ui-monospace, Consolas, monospace", minHeight: "7em", borderRadius: "5px" },
  ".cm-content": { caretColor: "var(--text)" },
  ".cm-gutters": { background: "var(--panel)", color: "var(--quiet)", border: "none" },
  ".cm-tooltip": { background: "var(--page)", color: "var(--text)", border: "1px solid var(--strong-line)", borderRadius: "5px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { maxHeight: "none" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent-wash)", color: "var(--text)" },
  ".cm-completionDetail": { color: "var(--quiet)" },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.standard(tags.variableName), color: "var(--accent)" },
  { tag: tags.typeName, color: "light-dark(#7b2f9e, #d9a8f5)" },
  { tag: tags.string, color: "var(--good)" },
  { tag: [tags.number, tags.special(tags.variableName)], color: "var(--warning)" },
  { tag: tags.comment, color: "var(--quiet)", fontStyle: "italic" },
]);

// The library's mode is older than parameters with $ and some keywords, and takes a label for a part of the word before it.
const language = StreamLanguage.define({
  ...cypher,
  token(stream, state) {
    if (stream.match(/^\$\w+/)) return "variableName.special";
    if (stream.match(/^[:|][A-Z]\w*/)) return "typeName";
    if (stream.match(/^\d+(\.\d+)?/)) return "number";
    if (stream.match(/^(AND|OR|XOR|NOT|CONTAINS|ENDS|IS|IN|NULL|EXISTS)\b(?!:)/i)) return "keyword";
    if (stream.match(/^\.\w+/) || stream.match(/^[a-z_]\w*(?=:)/) || stream.match(/^(e|:)(?![\w(])/)) return null;
    return cypher.token(stream, state);
  },
});

// Left to itself, a browser that types over coloured text writes a style attribute, which the content security policy forbids.
const typeOver = EditorView.domEventHandlers({
  beforeinput(event, view) {
    if (event.inputType !== "insertText" || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(event.data), { userEvent: "input.type" });
    return true;
  },
});

export function startEditor(element) {
  const form = element.querySelector("form");
  const area = form.elements.q;
  const label = area.closest("label");
  // In a shadow root the editor's styles need no style element, which the content security policy forbids.
  const host = document.createElement("div");
  host.className = "text";
  const root = host.attachShadow({ mode: "open", delegatesFocus: true });
  const view = new EditorView({
    doc: area.value,
    root,
    parent: root,
    extensions: [
      // The page runs the query on this key, so the editor must only not take it for a new line.
      keymap.of([{ key: "Mod-Enter", run: () => true }, { key: "Tab", run: acceptCompletion }]),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      // The list turns pages rather than scroll, since nothing in it can take the focus.
      autocompletion({ icons: false, maxRenderedOptions: 12, override: [completer(JSON.parse(element.dataset.words), form.elements.params)] }),
      EditorView.contentAttributes.of({ "aria-label": "Cypher", tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) area.value = update.state.doc.toString();
      }),
      EditorView.lineWrapping, lineNumbers(), history(), bracketMatching(), closeBrackets(), typeOver,
      language, syntaxHighlighting(colours), theme,
    ],
  });
  const setText = (text) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  area.addEventListener("input", () => setText(area.value));
  // Keys that the page has a meaning for, such as the slash, are text here.
  host.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });
  area.hidden = true;
  label.after(host);
  view.requestMeasure();
  keepHistory(element.querySelector(".history"), form, (text) => {
    setText(text);
    view.focus();
  });
  element.dataset.state = "ready";
}
