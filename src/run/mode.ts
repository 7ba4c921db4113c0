import { SetupError } from '../base/errors';
import { MODES } from '../sources/source';

const RUN_MODES = [...MODES, 'commands'] as const;

/** `commands` carries out replies, and reads no source. */
export type RunMode = (typeof RUN_MODES)[number];

export function parseMode(typed: string): RunMode {
  const mode = RUN_MODES.find((known) => known === typed.trim().toLowerCase());
  if (!mode) throw new SetupError(`The mode "${typed}" is unknown; use ${MODES.join(' or ')}, or commands.`);
  return mode;
}
