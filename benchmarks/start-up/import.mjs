const start = performance.now();
const { NumberFormatter } = await import("@digitsmith/core");
NumberFormatter.withLocale("de").format(1.5);
const time = performance.now() - start;
console.log(time);
