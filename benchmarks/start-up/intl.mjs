const start = performance.now();
new Intl.NumberFormat("de").format(1.5);
const time = performance.now() - start;
console.log(time);
