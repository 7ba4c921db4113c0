import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { shortHash } from '../base/hash';

const KEY_LENGTH = 24;
const CHECK_LENGTH = 8;

/** A model's answers by the hash of what it was asked. Each line of the file is `KEY NUMBERS CHECK`. */
export class Results {
  private readonly known = new Map<string, Float32Array>();

  constructor(private readonly path: string) {
    for (const line of this.read().split('\n')) {
      const [key = '', numbers = '', check] = line.split(' ');
      if (check !== shortHash(CHECK_LENGTH, key, numbers)) continue;
      this.known.set(key, new Float32Array(Uint8Array.from(Buffer.from(numbers, 'base64')).buffer));
    }
  }

  static keyOf(texts: readonly string[]): string {
    return shortHash(KEY_LENGTH, ...texts);
  }

  get(key: string): Float32Array | undefined {
    return this.known.get(key);
  }

  add(key: string, values: Float32Array): void {
    this.known.set(key, values);
    const numbers = Buffer.from(values.buffer, values.byteOffset, values.byteLength).toString('base64');
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      // The line break comes first, to close a line that a killed run left half written.
      appendFileSync(this.path, `\n${key} ${numbers} ${shortHash(CHECK_LENGTH, key, numbers)}`);
    } catch {
      // A folder that cannot be written costs only time.
    }
  }

  private read(): string {
    try {
      return readFileSync(this.path, 'latin1');
    } catch {
      return '';
    }
  }
}
