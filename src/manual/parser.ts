// Sets up markdown-it to load a large manual quickly. Its build defines each field of each token through a helper,
// which takes about a tenth of the time, so the block parser is given tokens made by plain assignment.
import MarkdownIt, { type Env, type Token } from 'markdown-it';

class PlainToken {
  map = null;
  attrs = null;
  children = null;
  content = '';
  markup = '';
  info = '';
  hidden = false;

  constructor(
    readonly type: string,
    readonly tag: string,
    readonly nesting: number,
    readonly level: number,
  ) {}
}
Object.setPrototypeOf(PlainToken.prototype, MarkdownIt.Token.prototype);

const parser = new MarkdownIt({ html: true });
// Addresses are thrown away, so the work of checking and encoding them is saved.
parser.normalizeLink = (address) => address;
parser.validateLink = () => true;
parser.block.State = class extends MarkdownIt.StateBlock {
  override push(type: string, tag: string, nesting: Token['nesting']): Token {
    if (nesting < 0) this.level--;
    const token = new PlainToken(type, tag, nesting, this.level) as unknown as Token;
    if (nesting > 0) this.level++;
    // A cell's own two tokens are never read, and a manual has very many.
    if (tag !== 'td') this.tokens.push(token);
    return token;
  }
};

export const isMdx = (file: string): boolean => /\.mdx$/i.test(file);

/** Parses a page's blocks, and leaves their inline Markdown unparsed. Link definitions are collected in `env`. */
export function blockTokens(source: string, env: Env, file: string): Token[] {
  // In MDX, indented text is not code.
  if (isMdx(file)) parser.block.ruler.disable('code');
  const tokens: Token[] = [];
  parser.block.parse(source, parser, env, tokens);
  if (isMdx(file)) parser.block.ruler.enable('code');
  return tokens;
}

export function inlineTokens(markdown: string, env: Env): Token[] {
  const tokens: Token[] = [];
  parser.inline.parse(markdown, parser, env, tokens);
  return tokens;
}
