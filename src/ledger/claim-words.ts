/** A claim as a reader would say it, in plain text: a table's cells go with their column names. */
export function claimWords({ text, words }: { text: string; words?: string | undefined }): string {
  // A row whose table is no longer at hand has only its cells.
  return words ?? text.replaceAll(' | ', ', ');
}
