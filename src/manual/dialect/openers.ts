// Recognises the lines with which site generators open and close an admonition, a tab or a component.

export interface Opener {
  /** How its body ends: with its indent, with its block quote, at a closer, or at once if it has none. */
  ends: 'indent' | 'quote' | 'closer' | 'at once';
  /** The key that its closer must have. */
  key: string;
  /** The admonition's type, such as "warning". */
  type: string;
  title: string;
}

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|[^<>"'{}])*`;
export const COMPONENT = String.raw`<([A-Z][\w.]*)(\s${ATTRIBUTES}|/)?>`;

const LONE_COMPONENT = new RegExp(`^${COMPONENT}$`);
const LONE_TAG = /^\{(?:\{[<%]|%-?)\s*([\w./-]+)((?:(?![>%]\}).)*)(?:[>%]\}\}|%\})$/s;
const INDENTED = /^(?:!!!|\?\?\?\+?) ?([\w-]+)(.*)$|^===[+!]{0,2} (".*")$/;
const FENCED = /^(:{3,}|\/{3,})[ \t]*\{?\.?([\w-]*)\}?(.*)$/;
const DIRECTIVE =
  /^(`{3,}|~{3,})(?:admonish\b ?([\w-]*)(?![\w=])|mdx-code-block|\{(admonition|attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning)\})(.*)$/;
const ALERT = /^\[!([\w-]{1,30})\][+-]?(.*)$/;
const CLOSER =
  /^(?:([:/`~])\1{2,}|<\/([A-Z][\w.]*)>|\{\{[<%]\s*\/\s*([\w./-]+)\s*[>%]\}\}|\{%-?\s*end(\w+)\s*-?%\})$/;

function titleIn(rest: string): string {
  const named = /\b(?:title|label|summary|header)=\\?(?:"([^"]*)"|'([^']*)')/.exec(rest);
  if (named) return named[1] ?? named[2] ?? '';
  const text = rest.trim();
  const enclosed = /^\[(.*)\](?:\{.*\})?$|^(?:[\w-]+ )*"(.*)"$/.exec(text);
  return enclosed?.[1] ?? enclosed?.[2] ?? (/^[^"]*\w=["']|\}$/.test(text) ? '' : text.replace(/^\| ?/, ''));
}

function tagOpener(name: string, rest: string): Opener {
  const type = /\b(?:type|style|kind)=["']?([\w-]+)/.exec(rest)?.[1] ?? name;
  const title = /["']/.test(rest) ? titleIn(rest.replace(/[/-]$/, '')) : '';
  return { ends: rest.endsWith('/') ? 'at once' : 'closer', key: name, type, title };
}

/** @param text a line without its indent or quote signs, or the lines of one tag */
export function openerOf(text: string): Opener | undefined {
  const indented = INDENTED.exec(text);
  if (indented)
    return {
      ends: 'indent',
      key: '',
      type: indented[1] ?? '',
      title: titleIn(indented[2] ?? indented[3] ?? ''),
    };
  const alert = ALERT.exec(text);
  if (alert) return { ends: 'quote', key: '', type: alert[1] ?? '', title: alert[2]?.trim() ?? '' };
  const [, fence, type = '', rest = ''] = FENCED.exec(text) ?? [];
  if (fence && (type || rest)) {
    const title = titleIn(rest.replace(/(?<!:):{3,}$/, ''));
    return { ends: rest.endsWith(':::') ? 'at once' : 'closer', key: fence.charAt(0), type, title };
  }
  const directive = DIRECTIVE.exec(text);
  if (directive) {
    const [key, title] = [text.charAt(0), titleIn(directive[4] ?? '')];
    return { ends: 'closer', key, type: directive[2] ?? directive[3] ?? '', title };
  }
  const tag = LONE_COMPONENT.exec(text) ?? LONE_TAG.exec(text);
  return tag ? tagOpener(tag[1] ?? '', tag[2]?.trim() ?? '') : undefined;
}

/** Returns the key of the opener that this line would close. */
export function closerOf(text: string): string | undefined {
  return CLOSER.exec(text)?.slice(1).find(Boolean);
}
