// Loaded into a measured process, to report its CPU time and peak memory on file descriptor 3.
process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const used = { cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify(used));
});
