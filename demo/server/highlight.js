const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text) => text.replace(/[&<>"]/g, (character) => ESCAPES[character]);

/** Enough of each language to colour the examples. A group's name is its CSS class. */
const TOKENS = {
  markup:
    /(?<comment><!--[^]*?-->)|(?<keyword>(?<=<\/?)[\w-]+)|(?<string>(?<==)(?:"[^"]*"|'[^']*'))|[^]/g,
  script:
    /(?<comment>\/\/ .*)|(?<string>'[^'\n]*'|`[^`]*`)|(?<keyword>\b(?:async|await|class|const|else|extends|for|function|if|let|new|of|return|throw|try|catch)\b)|\w+|[^]/g,
};

/** Source text as HTML. */
export const highlight = (source, language) =>
  [...source.matchAll(TOKENS[language])]
    .map(({ 0: token, groups }) => {
      const kind = Object.keys(groups).find((name) => groups[name]);
      return kind ? `<span class="${kind}">${escape(token)}</span>` : escape(token);
    })
    .join('');
