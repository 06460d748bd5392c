// The root's locale file gets the code that travels with a section from here. It cannot name a package itself:
// its folder has a package.json of its own, which hides the git install's references to itself.
export { catalog } from "@digitsmith/units";
