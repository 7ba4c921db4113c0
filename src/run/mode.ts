import { SetupError } from '../base/errors';
import { type Mode, MODES } from '../sources/source';

export function parseMode(typed: string): Mode {
  const mode = MODES.find((known) => known === typed.trim().toLowerCase());
  if (!mode) throw new SetupError(`The mode "${typed}" is unknown; use ${MODES.join(' or ')}.`);
  return mode;
}
