// The data module of `en`, which is built in. The build points imports of this file at it.
import type { StoredData } from "./stored-data";

declare const ENGLISH: StoredData;
export default ENGLISH;
