/**
 * The milliseconds of processor time that a call takes in its own thread, as near as Node can tell. The clock's time
 * is too long on a busy machine, and the process's includes the threads of the compiler and the garbage collector.
 * @param {() => unknown} call
 */
export function processorTimeOf(call) {
  const [startOfClock, startOfProcess] = [performance.now(), process.cpuUsage()];
  call();
  const { user, system } = process.cpuUsage(startOfProcess);
  return Math.min((user + system) / 1000, performance.now() - startOfClock);
}
