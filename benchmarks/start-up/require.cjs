const start = performance.now();
// eslint-disable-next-line @typescript-eslint/no-require-imports -- this is what is timed
const { NumberFormatter } = require("@digitsmith/core");
NumberFormatter.withLocale("de").format(1.5);
const time = performance.now() - start;
console.log(time);
