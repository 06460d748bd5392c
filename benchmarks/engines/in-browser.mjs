// Runs the server's job in a page, and posts the result.
/* global document */
import { runJob } from "./timing.mjs";

/** A script element with text is compiled and run as it is appended. @param {string} text */
const runScript = (text) => document.head.append(Object.assign(document.createElement("script"), { text }));

// The server answers once the browser has finished starting.
const job = await (await fetch("/job")).json();
let outcome;
try {
  outcome = { result: runJob(job, runScript) };
} catch (error) {
  outcome = { error: String(error) };
}
await fetch("/outcome", { method: "POST", body: JSON.stringify(outcome) });
