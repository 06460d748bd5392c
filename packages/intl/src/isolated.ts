import { putChangesBack, setChangesAside } from "./prototypes";
import { restoreRegExpStatics, saveRegExpStatics } from "./regexp-statics";

/**
 * Runs ordinary JavaScript as if it were built in: it sees nothing of a changed Object.prototype or Array.prototype,
 * and leaves RegExp.$1 as it was. `work` must call none of the program's code, which would see the prototypes bare.
 *
 * In this package, what runs outside of this function uses no regular expression, no method of an array, and no
 * property that an object may lack.
 */
export function isolated<T>(work: () => T): T {
  const statics = saveRegExpStatics();
  const changes = setChangesAside();
  try {
    return work();
  } finally {
    if (statics) restoreRegExpStatics(statics);
    putChangesBack(changes);
  }
}
