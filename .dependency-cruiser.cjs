// The layers of src/, top first. A folder imports only from the rows below its own.
const LAYERS = [
  ['commands'],
  ['run'],
  ['sources', 'state', 'render'],
  ['github', 'match', 'edit'],
  ['ledger'],
  ['manual', 'http', 'models'],
  ['base'],
];

const layerRules = LAYERS.flatMap((row, depth) =>
  row.map((folder) => ({
    name: `${folder}-imports-only-down`,
    severity: 'error',
    from: { path: `^src/${folder}/` },
    to: { path: '^src/', pathNot: `^src/(${[folder, ...LAYERS.slice(depth + 1).flat()].join('|')})/` },
  })),
);

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: 'every-file-has-a-layer',
      severity: 'error',
      from: {},
      to: { path: '^src/', pathNot: `^src/(${LAYERS.flat().join('|')})/` },
    },
    {
      name: 'ledger-is-pure',
      severity: 'error',
      from: { path: '^src/ledger/' },
      to: {
        path: '^src/(http|models)/|^src/base/(world|log|text-file|yaml-file)|^(node:)?(fs|net|https?|child_process)',
      },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // An import of a type counts too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
