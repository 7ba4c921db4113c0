// Lists every download with its hash. A new model needs new weights: see docs/development/matching.md.

export interface PinnedFile {
  /** The model's name on the hub. */
  model: string;
  commit: string;
  path: string;
  bytes: number;
  sha256: string;
}

const MINI_LM = { model: 'Xenova/all-MiniLM-L6-v2', commit: '751bff37182d3f1213fa05d7196b954e230abad9' };
const DEBERTA = {
  model: 'MoritzLaurer/DeBERTa-v3-base-mnli-fever-anli',
  commit: '6f5cf0a2b59cabb106aca4c287eed12e357e90eb',
};

export const MODELS = {
  embedding: {
    tokenizer: {
      ...MINI_LM,
      path: 'tokenizer.json',
      bytes: 711_661,
      sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
    },
    weights: {
      ...MINI_LM,
      path: 'onnx/model_quantized.onnx',
      bytes: 22_972_370,
      sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
    },
  },
  inference: {
    tokenizer: {
      ...DEBERTA,
      path: 'tokenizer.json',
      bytes: 8_656_646,
      sha256: '05402ffae6dd382a8491b1d29bfc139bec5d332662e86a026f433ce54c25c202',
    },
    weights: {
      ...DEBERTA,
      path: 'model.safetensors',
      bytes: 368_877_646,
      sha256: '06d6fd89edd4f97816831626daafbdb0b029cf63bae8edc0bccab1d64e2e7707',
    },
  },
} satisfies Record<string, Record<string, PinnedFile>>;

export type ModelTask = keyof typeof MODELS;

export const MODEL_FILES: readonly PinnedFile[] = Object.values(MODELS).flatMap((files) =>
  Object.values(files),
);

export interface PinnedRuntime {
  version: string;
  /** The integrity of each package's archive, as npm writes it. */
  packages: Record<string, string>;
  /** The `folderDigest` of the unpacked runtime, for each platform that it runs on. */
  machines: Record<string, string>;
}

export const RUNTIME: PinnedRuntime = {
  version: '1.31.1',
  packages: {
    'onnxruntime-common':
      'sha512-F+nnYNiQtmNJ95V6R/isBJqiVpdANCrsMEg1OaF+Bkbl3GAtzWLR7Ng17Ld0QtYtYJyotOHPJzOQn1Y6PLZjpg==',
    'onnxruntime-node':
      'sha512-ijnSghbDHVWaQ2nDPmVccPlCHI8kH1Mx1aJ4a/qzRP16bBcVs4E3EqZQKZCkhWnbqN1tuQWxagimFtDpbPYYQw==',
  },
  machines: {
    'darwin-arm64': '30a7176fed25ddc800e15cc958e83a89febe99b89345bc9b1f5dc44ae0a4df26',
    'linux-arm64': '6678bf7575144ed73dbabb3313edc2e47d1060bd10be07f1e47565a012c32e64',
    'linux-x64': '93883cb3ddf755292bae41b0f7c16128ea447557328881f54daffa540f646ff8',
    'win32-arm64': '7d210605fe59225c69c83086fd240c672c738411ed95b842dd1236ffb0cc9222',
    'win32-x64': '997d9f1069ec65e7d5daaec5ece1ce5b65fbb1778480f2787b52d2709e433c14',
  },
};
