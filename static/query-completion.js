// Completes Cypher from the graph's vocabulary, by what stands before the cursor.
const keywords = `MATCH,OPTIONAL MATCH,WHERE,WITH,RETURN,UNWIND,CALL,UNION,ORDER BY,SKIP,LIMIT,DISTINCT,DESC,EXISTS,COUNT,COLLECT,CASE,WHEN,
  THEN,ELSE,CONTAINS,STARTS WITH,ENDS WITH,IS NULL,IS NOT NULL`.split(/,\s*/);

const options = (names, detail) => [...new Set(names)].map((label) => ({ label, detail }));

// openBracket gives the innermost one that is not closed yet, outside strings and comments. It is null within those.
function openBracket(text) {
  const open = [""];
  for (const [token] of text.matchAll(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`|\/\/.*\n|\/\/|['"`()[\]{}]/g)) {
    if (["//", "'", '"', "`"].includes(token)) return null;
    if ("([{".includes(token)) open.push(token);
    else if (")]}".includes(token) && open.length > 1) open.pop();
  }
  return open.at(-1);
}

// parameters are $rev, those in the box below, and those that the text declares or uses elsewhere.
function parameters(text, box) {
  const given = [...box.value.matchAll(/^\s*(\w+):?=/gm)].map((match) => match[1]);
  const used = [...text.matchAll(/\$(\w+)/g)].map((match) => match[1]);
  return options(["rev", ...given, ...used], "parameter");
}

export function completer(words, box) {
  return (context) => {
    const text = context.state.doc.toString();
    const { from } = context.matchBefore(/\w*/);
    const before = text.slice(0, from);
    const bracket = openBracket(before);
    const isTyping = from < context.pos || context.explicit;
    const offer = (list) => ({ from, options: list, validFor: /^\w*$/ });
    if (bracket === null) return null;
    if (before.endsWith("$")) return offer(parameters(before + text.slice(context.pos), box));
    if (/[:|]$/.test(before) && bracket === "[") return offer(options(words.types, "relationship"));
    if (/[:|]$/.test(before) && bracket !== "{") return offer(options(words.labels, "label"));
    if (/[A-Za-z_)]\w*\.$/.test(before)) return offer(options(words.properties, "property"));
    if (isTyping && bracket === "{" && /[{,]\s*$/.test(before)) return offer(options(words.properties, "property"));
    if (isTyping && /^[\w-]*$/.test(text)) return { from: 0, options: [...options(keywords), ...words.queries], validFor: /^[\w-]*$/ };
    // A word in lower case is as likely a variable, which Enter must not replace.
    if (context.explicit || /^[A-Z]{2}/.test(text.slice(from, context.pos))) {
      const typed = text.slice(from, context.pos);
      const fitting = keywords.filter((word) => word.startsWith(typed.toUpperCase()));
      return fitting.includes(typed) ? null : { from, options: options(fitting), filter: false };
    }
    return null;
  };
}
