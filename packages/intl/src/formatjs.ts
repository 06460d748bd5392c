/**
 * Hands the number skeletons in FormatJS's messages to Digitsmith.
 *
 * @module @digitsmith/intl/formatjs
 */
import { NumberFormatError, isRecord, refuse } from "@digitsmith/base";
import { type Locales, NumberFormatter } from "@digitsmith/core";
import { type MathematicalValue, toMathematicalValue } from "./mathematical-value";
import { defaultLocale, findLocale } from "./negotiation";

// What is used of FormatJS's syntax tree and of its class IntlMessageFormat.
const NUMBER = 2;
const DATE = 3;
const TIME = 4;

interface Skeleton {
  readonly tokens?: readonly { readonly stem: string; readonly options: readonly string[] }[];
  readonly pattern?: string;
  readonly parsedOptions?: object;
}

interface Element {
  readonly type: number;
  readonly style?: string | Skeleton | null;
  readonly options?: Readonly<Record<string, { readonly value: readonly Element[] }>>;
  readonly children?: readonly Element[];
}

interface Message {
  ast: readonly Element[];
  formatters: { getNumberFormat(locales: Locales, options?: { readonly skeleton?: string }): unknown };
}

type MessageArguments = [message: unknown, locales?: unknown, formats?: unknown, options?: object];
type MessageClass = new (...args: MessageArguments) => Message;

/** FormatJS refuses some valid number skeletons as it parses, so it is told to leave all skeletons unread. */
const UNREAD = { shouldParseSkeletons: false };

function rewritten(elements: readonly Element[], parse: (message: string) => Message): Element[] {
  return elements.map((element) => {
    const { type, style, options, children } = element;
    if (children) return { ...element, children: rewritten(children, parse) };
    if (options) {
      const cases = Object.entries(options).map(
        ([key, { value }]) => [key, { value: rewritten(value, parse) }] as const,
      );
      return { ...element, options: Object.fromEntries(cases) };
    }
    if (!style || typeof style === "string") return element;
    if (type === NUMBER) {
      const skeleton = style.tokens!.map(({ stem, options }) => [stem, ...options].join("/")).join(" ");
      // A faulty skeleton is reported now, even in a case that is never chosen.
      NumberFormatter.forSkeleton(skeleton);
      return { ...element, style: { ...style, parsedOptions: { skeleton } } };
    }
    const isUnread = (type === DATE || type === TIME) && !Object.keys(style.parsedOptions ?? {}).length;
    return isUnread ? { ...element, style: parse(`{d, date, ::${style.pattern}}`).ast[0]!.style } : element;
  });
}

/** FormatJS writes a text for any value and any locale, so what Digitsmith refuses is tried again in ECMA-402's way. */
function withFallback<T>(format: (given: T) => string, given: T, fallbackOf: (given: T) => T): string {
  try {
    return format(given);
  } catch (error) {
    if (error instanceof NumberFormatError) return format(fallbackOf(given));
    throw error;
  }
}

function formatBySkeleton(skeleton: string, locales: Locales, value: MathematicalValue): string {
  const formatIn = (tags: Locales): string => {
    const { format } = NumberFormatter.forSkeleton(skeleton).locale(tags);
    return withFallback<MathematicalValue>(format, value, toMathematicalValue);
  };
  return withFallback(formatIn, locales, () => (findLocale(locales) ?? defaultLocale()).locale);
}

function adapt(message: Message, parse: (message: string) => Message): void {
  const { ast, formatters } = message;
  if (!Array.isArray(ast) || !formatters) refuse("message", "an IntlMessageFormat of intl-messageformat", message);
  message.ast = rewritten(ast, parse);
  message.formatters = {
    ...formatters,
    getNumberFormat: (locales, options) =>
      options?.skeleton === undefined
        ? formatters.getNumberFormat(locales, options)
        : { format: (value: MathematicalValue) => formatBySkeleton(options.skeleton!, locales, value) },
  };
}

/**
 * A subclass of `IntlMessageFormat` that formats `{n, number, ::skeleton}` as ICU does. So `::percent` does not
 * multiply by 100, and ties go to even. A value that is no number, and a locale without data, are handled as in `Intl`.
 *
 * @throws `INVALID_ARGUMENT` if the argument is no class. The subclass throws `SKELETON_SYNTAX` for a faulty skeleton.
 * @example
 * ```ts
 * const MessageFormat = withSkeletons(IntlMessageFormat);
 * new MessageFormat("{n, number, ::K currency/EUR}", "en").format({ n: 1.5e6 }); // => "€1.5M"
 * ```
 */
export function withSkeletons<T extends new (...args: never[]) => { getAst(): unknown }>(IntlMessageFormat: T): T {
  if (typeof IntlMessageFormat !== "function") refuse("argument", "the class IntlMessageFormat", IntlMessageFormat);
  const Base = IntlMessageFormat as unknown as MessageClass;
  return class SkeletonMessageFormat extends Base {
    constructor(...[message, locales, formats, options]: MessageArguments) {
      super(message, locales, formats, { ...options, ...UNREAD });
      adapt(this, (text) => new Base(text, locales));
    }
  } as unknown as T;
}

const adapted = /* @__PURE__ */ new WeakSet<Message>();

/**
 * Does what {@link withSkeletons} does, for the messages of an object from react-intl's or `@formatjs/intl`'s
 * `createIntl`. It changes that object, and returns it.
 *
 * @throws `INVALID_ARGUMENT` if the argument is no such object.
 * @example
 * ```ts
 * const intl = addSkeletons(createIntl({ locale: "en", messages: { views: "{n, number, ::K} views" } }));
 * intl.formatMessage({ id: "views" }, { n: 1500 }); // => "1.5K views"
 * ```
 */
export function addSkeletons<T extends { readonly formatters: { getMessageFormat(...args: never[]): unknown } }>(
  intl: T,
): T {
  const given: unknown = isRecord(intl) && intl.formatters;
  if (!isRecord(given) || typeof given.getMessageFormat !== "function")
    refuse("argument", "a result of createIntl", intl);
  const getMessageFormat = given.getMessageFormat as (...args: MessageArguments) => Message;
  given.getMessageFormat = (...[text, locales, formats, options]: MessageArguments): Message => {
    // FormatJS keeps its messages by their arguments, so each is adapted once.
    const message = getMessageFormat(text, locales, formats, { ...options, ...UNREAD });
    if (!adapted.has(message)) adapt(message, (text) => getMessageFormat(text, locales));
    adapted.add(message);
    return message;
  };
  return intl;
}
