// Reads which names in code (classes, functions, flags and keys) a line of release notes removes, renames or adds.
import { allMatches, flatMap } from '../../base/lists';
import type { Span } from '../../manual/types';

/** A name with the class, module or function that it belongs to, where the notes give one. */
export interface CodeName {
  name: string;
  owner: string | undefined;
  /** Whether it is written as "owner.name", and so is no argument of its owner. */
  isMember: boolean;
}

export interface NameChange extends CodeName {
  kind: 'removed' | 'renamed' | 'added';
  /** The new name, or the one that the notes recommend in place of a removed one. */
  successor: CodeName | undefined;
  /** Whether the notes call it a function, an option or the like. */
  hasKind: boolean;
  /** The old name may still work: as an alias, in another package, or as the change was only internal. */
  isDoubtful: boolean;
}

/** These forms are names in code wherever they stand: "--dry-run", "max_size", "MAX_SIZE", "maxSize" and "HTTPError". */
const DISTINCTIVE = String.raw`--[a-z][\w-]+|\w*[a-zA-Z\d]_\w+|[A-Za-z]*(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2})\w*`;
const IS_DISTINCTIVE = new RegExp(`^(?:${DISTINCTIVE})$`);
const CODE = new RegExp(
  String.raw`\x60+([^\x60]+)\x60+|(?<![\w./-])(?:\w+\.)*(?:${DISTINCTIVE})(?:\(\))?`,
  'g',
);

const LONGEST_LINE = 1000;
// Few lines pass these two quick tests, and the patterns below are slow.
const MAY_HAVE_CODE = /[`_]|--[a-z]|[a-z][A-Z]|[A-Z]{2}[a-z]{2}/;
const MAY_CHANGE =
  /remov|renam|drop|delet|no longer|replace|[-=]>|→|(?:is|are) now|\badd|restor|reinstat| back /i;

export const isDistinctive = (name: string): boolean => IS_DISTINCTIVE.test(name);
export const withoutNames = (markdown: string): string => markdown.replace(CODE, '§');

// The patterns below run on a line in which each name stands as "§" and its index.
const KIND =
  '(?:class|function|method|argument|param(?:eter)?|kwarg|option|flag|switch|key|setting|propert(?:y|ie)|attribute|field|(?:sub)?command|variable|constant|module|exception|type|hook|helper|alias|decorator|macro|trait|endpoint|api)(?:e?s)?';
const ADJECTIVES =
  '(?:(?:the|an?|deprecated|old|new|unused|legacy|obsolete|experimental|public|runtime|config(?:uration)?|cli|command-line|environment|keyword) )*';
/** The words that describe a name are folded into it first, since patterns that repeat them are slow to compile. */
const DESCRIBED = new RegExp(
  String.raw`(?<!\w)${ADJECTIVES}(${KIND} )?(§\d+)( ${ADJECTIVES}${KIND}\b)?`,
  'gi',
);
const HAS_KIND = '¤';
const ONE = String.raw`§\d+${HAS_KIND}?`;
const LIST = `${ONE}(?:(?:,? and|,? or|,| ?/) ?${ONE})*`;
const OLD = `(?<old>${LIST})(?: (?:from|of|in|on|for) (?:(?<scope>${ONE})|(?:the )?(?:public )?api))?`;
const NEW = `(?<new>${LIST})`;
const HAS_BEEN = ',? (?:(?:is|are|was|were|has|have|been|now|also|fully|finally) )*';
const OPENING = String.raw`(?:^\W*|^[^§]{1,30}[:\]] |, and |\bwe(?: have|['’]ve)? )`;
const CLOSING = `(?=$|[.,;:]| [(–—-]| (?:in favou?r|since|as|because|which|and)\\b)`;

const PATTERNS = (
  [
    ['renamed', String.raw`${OPENING}renamed?:? ${OLD} (?:to|as|→|[-=]>) ${NEW}`],
    ['renamed', String.raw`${OPENING}${OLD}${HAS_BEEN}(?:renamed(?: to| as)?|now (?:named|called)) ${NEW}`],
    [
      'removed',
      String.raw`${OPENING}(?:remove[ds]?|drop(?:ped|s)?|deleted?):? (?:support for )?${OLD}${CLOSING}`,
    ],
    [
      'removed',
      String.raw`${OPENING}${OLD}${HAS_BEEN}(?:removed|dropped|deleted|no longer (?:exists?|supported|available))${CLOSING}`,
    ],
    ['removed', String.raw`(?<scope>${ONE}) no longer (?:accepts|takes|has) (?<old>${LIST})${CLOSING}`],
    ['removed', String.raw`${OPENING}${OLD}${HAS_BEEN}replaced (?:by|with) ${NEW}`],
    ['removed', String.raw`${OPENING}(?<swap>replace[ds]?):? ${OLD} (?:by|with) ${NEW}`],
    ['removed', String.raw`${OPENING}${OLD} [^§]*deprecated.*\. (?:it is|they are) now (?:fully )?removed`],
    [
      'added',
      String.raw`${OPENING}(?:(?:re-?)?add(?:ed)?|restored?|reinstated?|(?:bring|brought) back)(?: back)? (?:support for )?${OLD}`,
    ],
  ] as const
).map(([kind, pattern]) => [kind, new RegExp(pattern, 'i')] as const);
/** "A is now B" and "A → B" may also give a new value, so they count only between two distinctive names. */
const BECOMES = new RegExp(`${OPENING}${OLD} (?:(?:is|are) now|→|[-=]>) ${NEW}`, 'i');
const RECOMMENDED = /(?:in favou?r of|\buse) (?:the )?(§\d+)/i;
const LIVES_ON =
  /\b(?:alias|remains?|kept|retained|still (?:\w+ )?(?:work|available|supported|accepted)|continues? to work|for (?:backwards?[ -])?compat|(?:is|are|now) deprecated|moved|published)/i;
const COMMAND = /^[a-z][\w-]*(?: [a-z][\w-]*)+$/;

/** Reads "pkg.Client", "Client(timeout=...)", "close()", "git gc" or "--depth=N". A call with one keyword names it. */
function parseName(code: string): CodeName | undefined {
  if (COMMAND.test(code)) return { name: code, owner: undefined, isMember: false };
  const [, path = '', rest = ''] =
    /^[.@]?((?:[\w-]+(?:\.|::|#))*[\w-]*[a-z][\w-]*)(\(.*\)|[=:].*| [<A-Z[].*)?$/i.exec(code.trim()) ?? [];
  const parts = path.split(/\.|::|#/);
  const keywords = rest.startsWith('(')
    ? Array.from(rest.matchAll(/(\w+)=/g), ([, keyword]) => keyword ?? '')
    : [];
  const [name, owner] = [...parts, ...keywords].reverse();
  // "mode=strict" names one value of the option, and not the option itself.
  return name && keywords.length <= 1 && !/=(?!\.\.\.|…|[A-Z]+$|$)/.test(rest)
    ? { name, owner, isMember: parts.length > 1 && keywords.length === 0 }
    : undefined;
}

/** @param heading the heading that the line stands under, which may be its verb, as "Removed" is */
function readNameChanges(line: string, heading: string): NameChange[] {
  if (!MAY_HAVE_CODE.test(line) || !MAY_CHANGE.test(heading + line)) return [];
  const codes: string[] = [];
  const skeleton = line
    .slice(0, LONGEST_LINE)
    .replace(CODE, (whole, inner?: string) => `§${codes.push(inner ?? whole) - 1}`)
    .replaceAll('**', '')
    .replace(
      DESCRIBED,
      (_, before?: string, name?: string, after?: string) =>
        `${name ?? ''}${(before ?? after) ? HAS_KIND : ''}`,
    );
  const namesIn = (list = ''): (CodeName | undefined)[] =>
    Array.from(list.matchAll(/§(\d+)/g), ([, index]) => parseName(codes[Number(index)] ?? ''));
  const verb = /\b(?:removed|renamed|added)\b/i.exec(heading.replace(/removals/i, 'removed'))?.[0];
  // A name before a closing colon only introduces a list of what was removed from it.
  const readings = [skeleton, ...(verb && !skeleton.endsWith(':') ? [`${verb} ${skeleton}`] : [])].flatMap(
    (text) =>
      [...PATTERNS, ['renamed', BECOMES] as const].flatMap(([kind, pattern]) => {
        const { groups, index = 0, 0: said = '' } = pattern.exec(text) ?? {};
        const isOfNames =
          pattern !== BECOMES ||
          namesIn(`${groups?.old} ${groups?.new}`).every((each) => each && isDistinctive(each.name));
        return groups && isOfNames ? { kind, groups, rest: text.slice(index + said.length) } : [];
      }),
  );
  const [reading] = readings;
  if (!reading) return [];
  const { kind, groups, rest } = reading;
  const [olds, successors] = [namesIn(groups.old), namesIn(groups.new ?? RECOMMENDED.exec(skeleton)?.[1])];
  const hasKind = groups.old?.includes(HAS_KIND) ?? false;
  return olds.flatMap((old, index) => {
    const successor = successors[successors.length === olds.length ? index : 0];
    if (!old || (successor?.name === old.name && successor.owner === old.owner)) return [];
    const [scope] = namesIn(groups.scope);
    return {
      ...old,
      owner: old.owner ?? (scope?.name === old.name ? scope.owner : scope?.name),
      kind,
      successor,
      hasKind,
      isDoubtful: LIVES_ON.test(rest) || (groups.swap !== undefined && !hasKind),
    };
  });
}

/** Returns the changes of names in release notes, each with the line that tells of it. */
export function nameChangesIn(notes: string): (NameChange & { quote: Span })[] {
  let heading = '';
  return flatMap(
    allMatches(/^([ \t]*(?:#+ |[-*+] |\d+\. )?)(.*\S)/gm, notes),
    ({ 1: mark = '', 2: line = '', index }) => {
      if (mark.includes('#') || (!mark && /^\W*\w+(?: \w+)?\W*$/.test(line) && !line.includes('`')))
        heading = line;
      const quote = { start: index + mark.length, end: index + mark.length + line.length };
      return readNameChanges(line, heading).map((change) => ({ ...change, quote }));
    },
  );
}
