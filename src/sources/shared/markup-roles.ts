// Decides which elements hold words that are not the author's. A forum's markup also turns up in feeds, so one list
// serves every source.

/** `foreign` is left out whole. A `preview` holds a linked site's words, so only its address is kept. */
export type Role = 'foreign' | 'preview';

export interface HtmlElement {
  name: string;
  classes: readonly string[];
  attributes: Readonly<Record<string, string | undefined>>;
}

const names = (list: string): Set<string> => new Set(list.split(' '));

const FOREIGN_TAGS = names(
  'blockquote del s strike figcaption script style svg template noscript head button select audio video rt rp',
);

const FOREIGN_CLASSES = names(
  [
    'quote poll chat-transcript', // Discourse
    'quoteheader quotefooter codeheader', // SMF
    'footnote-ref footnote-backref footnote-back footnote-reference reversefootnote mw-cite-backlink', // Footnote marks
    'headerlink mw-editsection sr-only screen-reader-text', // Controls, and text that no reader sees
    'diff-title diff-lineno diff-marker diff-context diff-deletedline', // MediaWiki: all but a change's new lines
  ].join(' '),
);

/** Matches the classes of struck text: Steam's "bb_strike", SMF's "bbc_strike", Discourse's "bbcode-s" and others. */
const STRUCK_CLASS =
  /^(?:bb(?:c|code)?[-_]s(?:trike)?|strike|struck)$|strike-?(?:through|out)$|line-through$/i;

const PREVIEW_CLASSES = names(
  'onebox inline-onebox lazy-video-container lazyYT youtube-onebox lightbox-wrapper lightbox video-placeholder-container large-image-placeholder',
);

export function roleOf({ name, classes, attributes }: HtmlElement): Role | undefined {
  // A link that Discourse could not preview shows only its own address, as the author typed it.
  const isBareLink = name === 'a' && classes.includes('onebox');
  if (!isBareLink && classes.some((each) => PREVIEW_CLASSES.has(each))) return 'preview';
  const isStruck =
    /line-through/i.test(attributes.style ?? '') || classes.some((each) => STRUCK_CLASS.test(each));
  const isUnseen =
    attributes.hidden !== undefined || /^doc-(?:noteref|backlink)$/.test(attributes.role ?? '');
  const isForeign =
    isStruck || isUnseen || FOREIGN_TAGS.has(name) || classes.some((each) => FOREIGN_CLASSES.has(each));
  return isForeign ? 'foreign' : undefined;
}
