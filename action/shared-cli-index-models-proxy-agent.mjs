// The licences of the packages in this file are in licenses.txt.
import { createRequire as bundleRequire } from 'node:module';
const require = bundleRequire(import.meta.url);

// src/base/errors.ts
var SetupError = class extends Error {
};
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}

export {
  SetupError,
  messageOf,
  codeOf
};
