import { dayOf } from '../../base/dates';
import type { AuthorText } from '../shared/html-text';
import { markdownText, withLooseMarksApplied } from '../shared/markdown-text';
import type { DiscordMessage } from './schemas';

/** Replaces Discord's own markup. Mentions become "@someone", since those people have not agreed to be named. */
function withoutMarkup(line: string): string {
  return line
    .replace(/<@[!&]?\d{1,20}>/g, '@someone')
    .replace(/<#\d{1,20}>/g, '#channel')
    .replace(/<a?:(\w{1,32}):\d{1,20}>/g, ':$1:')
    .replace(/<t:(\d{1,11})(?::[a-z])?>/gi, (_whole, seconds: string) =>
      dayOf(new Date(Number(seconds) * 1000)),
    )
    .replace(/<(\/[\w -]{1,100}):\d{1,20}>/g, '$1')
    .replace(/\|\|([^|]{1,4000})\|\|/g, '$1')
    .replace(/^-# /, '')
    .replace(/^>/, '\\>');
}

/** Returns the words of a message's embeds, with each title and field name as a heading. */
export function embedText({ embeds }: Pick<DiscordMessage, 'embeds'>): AuthorText {
  const parts = embeds.flatMap(({ title = '', description = '', fields }) => [
    `# ${title}`,
    description,
    ...fields.flatMap(({ name = '', value = '' }) => [`## ${name}`, value]),
  ]);
  return joinTexts(parts.map(discordText));
}

export function joinTexts(parts: readonly AuthorText[]): AuthorText {
  const text = parts.flatMap((part) => part.text || []).join('\n');
  return { text, links: [...new Set(parts.flatMap(({ links }) => links))] };
}

/**
 * Returns a message's own words. Unlike in standard Markdown, "> " quotes just its line, ">>> " quotes all that
 * follows, and a code fence may share a line with its code.
 */
export function discordText(content: string): AuthorText {
  const parts = withLooseMarksApplied(content).split('```');
  const blocks: string[] = [];
  let quoted = false;
  for (const [index, part] of parts.entries()) {
    if (index % 2 === 1 && index < parts.length - 1) {
      if (!quoted) blocks.push(`\n\`\`\`\`\n${part.replace(/^[a-z][\w+-]{0,15}\n/, '')}\n\`\`\`\`\n`);
      continue;
    }
    for (const [position, typed] of part.split('\n').entries()) {
      const line = typed.trim();
      const indent = /^ {1,12}(?=(?:[-*]|\d+\.) )/.exec(typed)?.[0] ?? '';
      const isInList = /^(?:[-*]|\d+\.) /.test(blocks.at(-1)?.trim() ?? '');
      const opensLine = position > 0 || index === 0;
      if (opensLine && /^>>>( |$)/.test(line))
        return markdownText(blocks.join('\n'), { keepsLineBreaks: true });
      if (opensLine) quoted = /^>( |$)/.test(line);
      blocks.push(quoted ? '' : (isInList ? indent : '') + withoutMarkup(line));
    }
  }
  return markdownText(blocks.join('\n'), { keepsLineBreaks: true });
}
