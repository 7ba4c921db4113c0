// Loaded into a measured process, to report its CPU time and peak memory on file descriptor 3.
const { readFileSync, writeSync } = process.getBuiltinModule('node:fs');
const { ChildProcess } = process.getBuiltinModule('node:child_process');

const TICKS_A_SECOND = 100;
const child = { cpu: 0, kilobytes: 0 };

// The models' process counts too. Linux tells what it has used until it is ended.
const { kill } = ChildProcess.prototype;
ChildProcess.prototype.kill = function (signal) {
  if (process.platform === 'linux' && this.exitCode === null && this.signalCode === null) {
    const read = (file) => readFileSync(`/proc/${this.pid}/${file}`, 'utf8');
    const [user, system] = read('stat').split(') ')[1].split(' ').slice(11).map(Number);
    child.cpu = (user + system) / TICKS_A_SECOND;
    child.kilobytes = Number(/VmHWM:\s*(\d+)/.exec(read('status'))?.[1] ?? 0);
  }
  return kill.call(this, signal);
};

process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const cpu = (userCPUTime + systemCPUTime) / 1e6 + child.cpu;
  writeSync(3, JSON.stringify({ cpu, megabytes: (maxRSS + child.kilobytes) / 1024 }));
});
