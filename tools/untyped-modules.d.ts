// These have no types of their own.
declare module "d3-format";
declare module "d3-format/*";
declare module "globalize";
declare module "humanize-duration";
declare module "numbro/dist/*";
declare module "numeral";

// These are installed only by `npm run test:recipes` and `npm run test:runtimes`.
declare module "intl-messageformat";
declare module "linkedom";
declare module "quickjs-emscripten";
declare module "react-intl";
declare module "vue/compiler-sfc";
declare module "webpack";
declare module "digitsmith/*";
