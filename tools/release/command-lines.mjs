/** @typedef {{ args: string[], input?: string }} CommandLine */

/** @type {(...args: string[]) => CommandLine} */
const line = (...args) => ({ args });
/** @type {(input: string, ...args: string[]) => CommandLine} */
const piped = (input, ...args) => ({ args, input });

const ONE_BAD_CELL = "Item,Price\nTea,1234.5\nJam,none\nOil,7\n";

/** Between them, these use every released flag and each of its values. A release runs those whose flags it has. */
export const COMMAND_LINES = [
  line("--locale", "de", "compact-long", "1500000"),
  line("--locale=de", "--", ".00", "-1234.5", "2"),
  line("-l", "de", "--parse", "", "1.234,5"),
  piped("1.5\n-2000\n", "currency/EUR"),
  line("--pattern", "¤#,##0.00", "--currency", "EUR", "-1234.5"),
  ...["icu", "java"].map((dialect) => line("--pattern", "0.00", "--dialect", dialect, "2.675")),
  ...["strict", "lenient", "loose"].map((mode) => line("--parse", "--mode", mode, "", "1,234.5")),
  line("--spellout", "21"),
  line("--ordinal", "22"),
  line("--spellout", "--rule-set", "spellout-ordinal", "21"),
  line("--rule-set", "roman-upper", "--parse", "MCMXCIX"),

  piped("Prices\n\nItem,Price\nTea,1234.5\n", "--column", "Price", "currency/EUR"),
  piped("a,b,c\n1,2,3\n", "--column", "1", "--column", "c", ".0"),
  piped("Konto;DE02\n\nTag;Betrag\n05.01.;-1.234,50\n", "-l", "de", "--parse", "--column", "Betrag"),
  piped("a;b\n1;2\n", "--column", "b", "--delimiter", ";", ".0"),
  piped("a\tb\n1\t2\n", "--column", "b", "--delimiter", "tab", ".0"),
  piped("1,2\n3,4\n", "--column", "2", "--header", "0", ".0"),
  piped("1,2\n3,4\n5,6\n", "--column", "2", "--header", "2", ".0"),
  piped("Item,Price\nTea,1234.5\n", "--column", "Price", "--encoding", "windows-1251", ".0"),
  ...["skip", "blank", "keep", "stop"].map((action) =>
    piped(ONE_BAD_CELL, "--column", "Price", "--on-error", action, ".0"),
  ),

  ...["locale", "either"].map((which) => line("--parse", "--decimal-mark", which, "", "15.40", "15,40")),
  line("--parse", "--negative", "DR", "--positive", "CR", "", "5.00 DR", "100 CR"),
  line("--parse", "--alias", "bucks", "currency/USD", "5 bucks"),
  line("--parse", "--compact", "", "1.5M"),
  line("--parse", "--no-compact", "K", "15", "1.5M"),
  line("--parse", "--mode", "strict", "--exponent", "", "1.2E5"),
  line("--parse", "--no-exponent", "", "12", "1.2E5"),
  ...["--with-decimal-mark", "--without-decimal-mark", "--integer-only"].map((flag) =>
    line("--parse", flag, "", "5", "5.5"),
  ),
  line("--parse", "--case-sensitive", "", "1E3", "1e3"),
  line("--parse", "--keep-zeros", "", "12.50"),
  line("--parse", "--min", "1", "--max", "10", "", "0", "5", "11"),
  line("--parse", "--round", ".0", "1.26"),
];
