/**
 * The milliseconds of processor time that a call takes. Unlike the clock's, they hardly grow on a busy machine.
 * @param {() => unknown} call
 */
export function processorTimeOf(call) {
  const start = process.cpuUsage();
  call();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
