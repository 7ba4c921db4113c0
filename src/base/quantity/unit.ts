// Reads the unit that follows a number.
import { stemmer } from 'stemmer';
import { STOP_WORDS } from '../stop-words';

export interface Unit {
  /** Two units with the same name can be compared: "time" for both days and hours, or the stem of a noun. */
  name: string;
  /** Its size among the units of that name. */
  scale: number;
  /** Whether it is a unit of measure. A noun, as in "5 barges", may have synonyms, and a measure has none. */
  isMeasure: boolean;
}

/** Each entry is a size and the spellings of the unit that has it. */
const MEASURES: Record<string, string> = {
  time: `1e-9 ns nanosecond, 1e-6 µs μs microsecond, 0.001 ms msec millisecond, 1 s sec second, 60 min minute,
    3600 h hr hour, 86400 d day, 604800 wk week, 2628000 month, 31536000 y yr year annum`,
  length: `0.001 mm millimeter millimetre, 0.01 cm centimeter centimetre, 1 m meter metre,
    1000 km kilometer kilometre, 0.0254 inch inches, 0.3048 ft foot feet, 1609.344 mi mile`,
  mass: '0.001 mg milligram, 1 g gram, 1000 kg kilogram, 1e6 t ton tonne, 453.59 lb',
  volume: '0.001 ml mL milliliter millilitre, 1 l L liter litre, 3.785 gallon',
  power: '1 W watt, 1e3 kW kilowatt, 1e6 MW megawatt, 1e9 GW gigawatt',
  degree: '1 ° deg degree',
  pixel: '1 px pixel',
};

const UNITS = new Map<string, Unit>(
  Object.entries(MEASURES).flatMap(([name, entries]) =>
    entries.split(/,\s+/).flatMap((entry) => {
      const [scale, ...spellings] = entry.split(' ');
      return spellings.map(
        (spelling) => [spelling, { name, scale: Number(scale), isMeasure: true }] as const,
      );
    }),
  ),
);

/** These symbols are compared as they are written, since a "Mb" is not a "MB", nor a "mW" a "MW". */
const SYMBOL =
  /^(?:[kKMGTPmµμn]?i?(?:[bB](?:ps|it)?|Wh?|V|Hz|J|N|Pa|Ah)|\p{Lu}{2,4}|[^\P{Lu}IX]|°.|.+[²³23]|\p{Sc})$/u;

/** @param isJoined whether the word touches the digits, as only a symbol does */
export function unitNamed(word: string, isJoined = false): Unit | undefined {
  const lower = word.toLowerCase();
  const isShort = word.length <= 2;
  const known = isShort ? UNITS.get(word) : (UNITS.get(lower) ?? UNITS.get(lower.replace(/s$/, '')));
  if (known) return known;
  if (isJoined || SYMBOL.test(word)) return { name: word, scale: 1, isMeasure: true };
  if (word.length < 2 || STOP_WORDS.has(lower)) return undefined;
  return { name: stemmer(lower), scale: 1, isMeasure: false };
}

/** Whether two units are the same one, or both are absent. */
export const isSameUnit = (one: Unit | undefined, other: Unit | undefined): boolean =>
  one?.name === other?.name && one?.scale === other?.scale;
