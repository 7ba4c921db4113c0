// The forms of marker that a configuration names, each by an example or by its parts.
import { openerOf } from '../dialect/openers';
import type { MarkerForm } from '../types';

export const DEFAULT_MARKER = { word: 'unverified', open: '(', close: ')', issue_prefix: '#' };

const COMMON_TYPE =
  /^(?:admonition|attention|callout\S*|caution|danger|hint|important|info|note|question|tip|warning)$/i;
const ENCLOSED = /^(<\w+>|[^\p{L}\d\s@]*)(.*?)(<\/\w+>|[^\p{L}\d\s.…:?]*)$/u;

function partsOf(example: string): Pick<MarkerForm, 'shape' | 'open' | 'close'> & { inner: string } {
  const opener = /^[:!?>/]/.test(example) && openerOf(example.replace(/^> ?/, ''));
  if (opener) {
    const { type, title } = opener;
    const inner = title && COMMON_TYPE.test(type) ? title : `${type} ${title}`;
    return { shape: 'callout', open: '', close: '', inner };
  }
  const [, open = '', inner = '', close = ''] = ENCLOSED.exec(example.replace(/^[*_>\s]+|[*_]+$/g, '')) ?? [];
  if (open === '<!--' || open === '{/*') return { shape: 'comment', open, close, inner };
  return { shape: open && close ? 'bracket' : 'bare', open, close, inner };
}

/** Its `word` is empty where the example holds none. */
export function formLike(example: string): MarkerForm {
  const { inner, ...parts } = partsOf(example);
  const issue = /([A-Z]{1,20}-|[^\w\s])\d+\s*$/.exec(inner);
  const word = /\p{L}(?:[\p{L}\d]|[ '-](?=\p{L}))*/u.exec(inner.slice(0, issue?.index))?.[0] ?? '';
  return { ...parts, word, issuePrefix: issue?.[1] ?? '#', example };
}

/** A marker's form as the configuration spells it out. */
type MarkerSettings = Record<'open' | 'word' | 'issue_prefix' | 'close', string>;

function formOf({ open, word, issue_prefix: issuePrefix, close }: MarkerSettings): MarkerForm {
  return {
    shape: 'bracket',
    word,
    open: open.replace(/^[*_]{1,3}(?=[^*_])/, ''),
    close: close.replace(/(?<=[^*_])[*_]{1,3}$/, ''),
    issuePrefix,
    example: `${open}${word} ${issuePrefix}12${close}`,
  };
}

export function formsOf(settings: {
  marker?: MarkerSettings;
  markers: readonly (string | MarkerSettings)[];
}): MarkerForm[] {
  const named = [settings.marker ?? [], settings.markers].flat();
  return (named.length > 0 ? named : [DEFAULT_MARKER]).map((form) =>
    typeof form === 'string' ? formLike(form) : formOf(form),
  );
}
