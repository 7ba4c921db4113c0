import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { shortHash } from '../base/hash';

const KEY_LENGTH = 24;
const CHECKSUM_LENGTH = 8;

/** Stores a local model's outputs by the hash of their input. Each line of the file is `KEY NUMBERS CHECKSUM`. */
export class OutputCache {
  private readonly outputs = new Map<string, Float32Array>();

  constructor(private readonly path: string) {
    for (const line of this.read().split('\n')) {
      const [key = '', numbers = '', checksum] = line.split(' ');
      if (checksum !== shortHash(CHECKSUM_LENGTH, key, numbers)) continue;
      this.outputs.set(key, new Float32Array(Uint8Array.from(Buffer.from(numbers, 'base64')).buffer));
    }
  }

  static keyOf(texts: readonly string[]): string {
    return shortHash(KEY_LENGTH, ...texts);
  }

  get(key: string): Float32Array | undefined {
    return this.outputs.get(key);
  }

  add(key: string, values: Float32Array): void {
    this.outputs.set(key, values);
    const numbers = Buffer.from(values.buffer, values.byteOffset, values.byteLength).toString('base64');
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      // The line break comes first, to close a line that a killed run left half written.
      appendFileSync(this.path, `\n${key} ${numbers} ${shortHash(CHECKSUM_LENGTH, key, numbers)}`);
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
