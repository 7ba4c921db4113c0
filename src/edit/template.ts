// A form is text with placeholders such as $author. Braces would clash with LaTeX's.
import type { z } from 'zod';
import { text } from '../base/fields';
import { unknownWord } from '../base/suggest';

export const PLACEHOLDER = /\$([a-z]+|\$)/g;

export function placeholdersIn(form: string): string[] {
  return [...form.matchAll(PLACEHOLDER)].flatMap(([, name]) => (name && name !== '$' ? name : []));
}

/** Fills a form in one pass, so that a value is never read as a placeholder. `$$` is a dollar sign. */
export function fill(form: string, values: Readonly<Record<string, string>>): string {
  return form.replace(PLACEHOLDER, (_, name: string) => values[name] ?? '$');
}

/** A setting that holds a form. Of each list in `needed`, it must use one placeholder. */
export function formSetting(known: readonly string[], ...needed: (readonly string[])[]): z.ZodString {
  const spelled = (names: readonly string[]): string[] => names.map((name) => `$${name}`);
  return text.superRefine((form, context) => {
    const used = placeholdersIn(form);
    const unknown = used.find((name) => !known.includes(name));
    const missing = needed.find((names) => !names.some((name) => used.includes(name)));
    if (unknown) context.addIssue(unknownWord('placeholder', `$${unknown}`, spelled(known)));
    else if (missing) context.addIssue(`must hold ${spelled(missing).join(' or ')}`);
  });
}
