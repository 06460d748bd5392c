// Usage: npm run playground [-- PORT]
import { serveSite } from "./site.mjs";

const { url } = await serveSite(Number(process.argv[2] ?? 8000));
console.log(`The playground is at ${url} (its files are in playground/dist). Stop it with Ctrl+C.`);
