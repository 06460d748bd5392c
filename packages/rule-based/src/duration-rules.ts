import type { RulesData } from "@digitsmith/locale-data/internal";

/** Rules for a number of seconds, from a locale's `h:mm:ss` and `m:ss`. */
export function durationRules({ hms, ms }: RulesData["durations"], minusSign: string): string {
  const withFields = (pattern: string, field: (letter: string, zeros: string) => string): string =>
    pattern.replace(
      /'([^']*)'|([hms])\2*/g,
      (run, quoted?: string) => quoted ?? field(run[0]!, "0".repeat(run.length)),
    );
  const minutes = (letter: string, zeros: string): string => (letter === "m" ? `<${zeros}<` : `>${zeros}>`);
  const afterHours = hms.search(/m(?=(?:[^']*'[^']*')*[^']*$)/);
  // Under a minute the divisor is 1, so the remainder is the zero minutes, in the digits of the locale.
  const underHour = (pattern: string): string =>
    `0: '${withFields(pattern, (letter, zeros) => (letter === "m" ? `>${zeros}>` : `=${zeros}=`))}; 60/60: '${withFields(pattern, minutes)};`;
  return `%%minutes: ${underHour(hms.slice(afterHours))}
    %duration: -x: ${minusSign}>>; ${underHour(ms)}
    3600/60: '${withFields(hms.slice(0, afterHours), (_, zeros) => `<${zeros}<`)}>%%minutes>;`;
}
