// The licences of the packages in this file are in licenses.txt.
import { createRequire as bundleRequire } from 'node:module';
const require = bundleRequire(import.meta.url);
import {
  codeOf
} from "./shared-cli-index-models-proxied.mjs";

// src/models/folder.ts
import { createHash } from "node:crypto";
import { createReadStream, existsSync, readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
var READ_BYTES = 1 << 20;
function folderNamedBy(variable, { env, cwd }) {
  const named = env[variable]?.trim();
  return named ? resolve(cwd, named.replace(/^~(?=$|[\\/])/, homedir())) : void 0;
}
function modelsFolder(world) {
  const caches = folderNamedBy("XDG_CACHE_HOME", world) ?? join(homedir(), ".cache");
  return folderNamedBy("AURORA_MONITOR_MODELS", world) ?? join(caches, "aurora-monitor", "models");
}
var nameOf = ({ model, path }) => `${model}/${path}`;
var pathOf = (folder, file) => join(folder, nameOf(file));
async function fileDigest(path, algorithm = "sha256") {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(path, { highWaterMark: READ_BYTES }))
    hash.update(chunk);
  return hash.digest();
}
async function folderDigest(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/")).filter((name) => !/(^|\/)\./.test(name) && statSync(join(folder, name)).isFile());
  const hash = createHash("sha256");
  for (const name of names.sort()) hash.update(name).update(await fileDigest(join(folder, name)));
  return hash.digest("hex");
}
async function conditionOf(path, { bytes, sha256 }) {
  if (!existsSync(path)) return "missing";
  const isSound = statSync(path).size === bytes && (await fileDigest(path)).toString("hex") === sha256;
  return isSound ? "sound" : "damaged";
}

// src/models/pins.ts
var MINI_LM = { model: "Xenova/all-MiniLM-L6-v2", commit: "751bff37182d3f1213fa05d7196b954e230abad9" };
var DEBERTA = {
  model: "MoritzLaurer/DeBERTa-v3-base-mnli-fever-anli",
  commit: "6f5cf0a2b59cabb106aca4c287eed12e357e90eb"
};
var MODELS = {
  embedding: {
    tokenizer: {
      ...MINI_LM,
      path: "tokenizer.json",
      bytes: 711661,
      sha256: "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0"
    },
    weights: {
      ...MINI_LM,
      path: "onnx/model_quantized.onnx",
      bytes: 22972370,
      sha256: "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1"
    }
  },
  inference: {
    tokenizer: {
      ...DEBERTA,
      path: "tokenizer.json",
      bytes: 8656646,
      sha256: "05402ffae6dd382a8491b1d29bfc139bec5d332662e86a026f433ce54c25c202"
    },
    weights: {
      ...DEBERTA,
      path: "model.safetensors",
      bytes: 368877646,
      sha256: "06d6fd89edd4f97816831626daafbdb0b029cf63bae8edc0bccab1d64e2e7707"
    }
  }
};
var MODEL_FILES = Object.values(MODELS).flatMap(
  (files) => Object.values(files)
);
var RUNTIME = {
  version: "1.31.1",
  packages: {
    "onnxruntime-common": "sha512-F+nnYNiQtmNJ95V6R/isBJqiVpdANCrsMEg1OaF+Bkbl3GAtzWLR7Ng17Ld0QtYtYJyotOHPJzOQn1Y6PLZjpg==",
    "onnxruntime-node": "sha512-ijnSghbDHVWaQ2nDPmVccPlCHI8kH1Mx1aJ4a/qzRP16bBcVs4E3EqZQKZCkhWnbqN1tuQWxagimFtDpbPYYQw=="
  },
  machines: {
    "darwin-arm64": "30a7176fed25ddc800e15cc958e83a89febe99b89345bc9b1f5dc44ae0a4df26",
    "linux-arm64": "6678bf7575144ed73dbabb3313edc2e47d1060bd10be07f1e47565a012c32e64",
    "linux-x64": "93883cb3ddf755292bae41b0f7c16128ea447557328881f54daffa540f646ff8",
    "win32-arm64": "7d210605fe59225c69c83086fd240c672c738411ed95b842dd1236ffb0cc9222",
    "win32-x64": "997d9f1069ec65e7d5daaec5ece1ce5b65fbb1778480f2787b52d2709e433c14"
  }
};

// src/models/types.ts
var ModelsUnavailable = class extends Error {
};

// src/models/runtime.ts
import { execFile } from "node:child_process";
import { existsSync as existsSync2, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join as join2 } from "node:path";
var MACHINE = `${process.platform}-${process.arch}`;
var BINARIES = `bin/napi-v6/${process.platform}/${process.arch}`;
var runtimeName = ({ version }) => `onnxruntime-${version}-${MACHINE}`;
async function runtimeCondition(folder, runtime) {
  const path = join2(folder, runtimeName(runtime));
  if (!existsSync2(path)) return "missing";
  return await folderDigest(path) === runtime.machines[MACHINE] ? "sound" : "damaged";
}
function failure(cause) {
  return new ModelsUnavailable(
    `ONNX Runtime could not be installed: ${cause}. Check that npm and tar work here, or set AURORA_MONITOR_MODELS to a folder that has it.`
  );
}
async function installRuntime(folder, runtime, world, signal) {
  mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(join2(folder, "unpacking-"));
  const run = (program, ...args) => new Promise((resolve2, reject) => {
    const options = { cwd: scratch, env: world.env, signal, shell: process.platform === "win32" };
    execFile(program, args, options, (error, _, stderr) => {
      if (!error) return resolve2();
      const said = stderr.trim().split("\n")[0] ?? "";
      reject(
        failure(codeOf(error) === "ENOENT" ? `there is no ${program}` : `${program} failed (${said})`)
      );
    });
  });
  try {
    for (const [name, integrity] of Object.entries(runtime.packages)) {
      const [archive, target] = [`${name}-${runtime.version}.tgz`, `runtime/node_modules/${name}`];
      world.log.info(`Fetching ${name} ${runtime.version} with npm.`);
      await run(
        "npm",
        "pack",
        `${name}@${runtime.version}`,
        "--ignore-scripts",
        "--loglevel=error",
        "--fetch-retries=1"
      );
      const digest = await fileDigest(join2(scratch, archive), "sha512");
      if (`sha512-${digest.toString("base64")}` !== integrity)
        throw failure(`${archive} does not have the pinned hash`);
      const wanted = ["package.json", "dist", ...name.endsWith("-node") ? [BINARIES] : []];
      mkdirSync(join2(scratch, target), { recursive: true });
      await run(
        "tar",
        "-xzf",
        archive,
        "-C",
        target,
        "--strip-components=1",
        ...wanted.map((path2) => `package/${path2}`)
      );
    }
    const path = join2(folder, runtimeName(runtime));
    rmSync(path, { recursive: true, force: true });
    renameSync(join2(scratch, "runtime"), path);
    if (await runtimeCondition(folder, runtime) !== "sound")
      throw failure("what was unpacked does not have the pinned hash");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export {
  modelsFolder,
  nameOf,
  pathOf,
  conditionOf,
  ModelsUnavailable,
  MODELS,
  MODEL_FILES,
  RUNTIME,
  MACHINE,
  runtimeName,
  runtimeCondition,
  installRuntime
};
