// Points a package's `./built-in` at the module that its generator wrote, as the build does.
/* eslint-disable @typescript-eslint/no-require-imports -- jest loads a resolver with require */
const { join, relative, sep } = require("node:path");

const ROOT = join(__dirname, "../..");

/** @type {(request: string, options: { basedir: string, defaultResolver: Function }) => string} */
module.exports = (request, options) => {
  const [folder, name] = relative(ROOT, options.basedir).split(sep);
  if (folder !== "packages" || !request.endsWith("/built-in")) return options.defaultResolver(request, options);
  return join(ROOT, `.build/built-in/${name}.js`);
};
