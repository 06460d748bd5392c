export const HELP = `Usage: digitsmith [OPTIONS] SKELETON [VALUE...]
       digitsmith [OPTIONS] --pattern PATTERN [VALUE...]
       digitsmith [OPTIONS] --spellout | --ordinal [VALUE...]
       digitsmith [OPTIONS] --column COLUMN SKELETON [FILE]
       digitsmith compile FILE --locales LIST --out FILE

Formats each value, or with none, each line of standard input.
With --column, it converts the cells of a CSV file and keeps every other byte.
compile turns formats into a module for a page; see digitsmith compile --help.

Format:
  -l, --locale TAG          the locale; by default en
      --pattern PATTERN     a DecimalFormat pattern, in the place of the skeleton
      --dialect NAME        the pattern's dialect: icu (the default) or java
      --currency CODE       the currency of the pattern's ¤
      --spreadsheet CODE    a spreadsheet's format code, in the place of the skeleton
      --printf FORMAT       a format of C's printf, in the place of the skeleton
      --spellout            numbers in words
      --ordinal             ordinals in digits
      --rule-set NAME       another rule set; alone, a numbering system such as roman-upper

Files:
      --column NAME|NUMBER  a column to convert, counted from 1; may be repeated
      --delimiter CHAR      such as ';' or tab; by default it is found
      --header ROW          the header's row, or 0 for none; by default it is found
      --encoding NAME       for a file that is not UTF-8, UTF-16 or Windows-1252
      --on-error ACTION     skip, blank, keep or stop; by default skip, and keep with --column

Parsing:
      --parse               turn localized text into plain decimals
      --mode NAME           strict, lenient (the default) or loose
      --decimal-mark WHICH  locale (the default), or either to read 15,40 and 15.40 alike
      --negative MARK       a mark for a negative amount, such as DR; may be repeated
      --positive MARK       a mark for a positive amount, such as CR; may be repeated
      --alias WORD          another spelling of the currency or unit; may be repeated
      --compact             read magnitude words, as in 1.5M; --no-compact refuses them
      --exponent            read 1.2E5 in strict mode too; --no-exponent refuses it
      --with-decimal-mark   require a decimal mark; --without-decimal-mark refuses one
      --case-sensitive      let letter case always count
      --keep-zeros          keep the zeros that end a fraction, as in 12.50
      --integer-only        refuse a fraction
      --min N, --max N      refuse a value beyond these
      --round               round as the format would

  -h, --help                show this
  -v, --version             show the version

Examples:
  digitsmith --locale de compact-long 1500000      1,5 Millionen
  digitsmith --pattern '#,##0.00' -1234.5          -1,234.50
  digitsmith --locale de --parse '' 1.234,5        1234.5
  digitsmith --locale de --parse --column Betrag < bank.csv > plain.csv

Exit code: 0 if all went well, 1 if a value was bad, 2 if the arguments were or did not fit
the input, 3 if reading or writing failed.
`;
