// What people write and CLDR lacks. Spellings are parted by spaces, and "_" is a space inside one.
// The lists are model-labelled. A dot that ends a spelling is optional, and is never read as a decimal point.
import type { Table } from "@digitsmith/base";

const DOLLAR = "dollar dollars";
const PESO = "peso pesos";
const RUPEE = "Rs. Re. ₨ rupee rupees";
const KRONE = "kr. krone kroner";
const DINAR = "dinar dinars دينار";
const RIYAL = "riyal riyals ريال";
const DIRHAM = "Dh. Dhs. dirham dirhams درهم دراهم";

/** By currency. One spelling may serve several; the formatter's currency then decides. */
export const CURRENCY_SPELLINGS: Table<string> = {
  AED: `${DIRHAM} د.إ`,
  ARS: `${PESO} AR$ ARS$`,
  AUD: `${DOLLAR} AU$ AUD$ $A`,
  BDT: "Tk. taka টাকা",
  BGN: "лв. лева lv.",
  BHD: `${DINAR} BD`,
  BOB: "Bs.",
  BRL: "real reais",
  BYN: "руб. р. Br",
  CAD: `${DOLLAR} C$ Can$ CDN$ CAD$ $CA $CAN`,
  CHF: "Fr. SFr. Frs. Franken franc francs franchi",
  CLP: `${PESO} CLP$`,
  CNY: "RMB 元 圆 块 块钱 人民币 yuan",
  COP: `${PESO} COL$`,
  CZK: "Kč Kc korun koruny",
  DKK: `${KRONE} Dkr.`,
  DZD: `${DINAR} DA دج`,
  EGP: "LE L.E. ج.م جنيه",
  EUR: "euro euros Eur. евро ευρώ ユーロ 欧元 유로",
  GBP: "pound pounds quid stg. UK£ GB£",
  GHS: "GH¢ GHC ₵ cedi cedis",
  GTQ: "Q. quetzales",
  HKD: `${DOLLAR} HKD$ 元 港元 港幣 港币 蚊`,
  HNL: "L. Lps.",
  HUF: "Ft. forint",
  IDR: "Rp. rupiah",
  ILS: `NIS ש"ח ש״ח שח שקל שקלים shekel shekels`,
  INR: `${RUPEE} रु. रू. रुपये रुपए रुपया ரூ. రూ. ರೂ. રૂ. টাকা`,
  IQD: DINAR,
  IRR: "ریال ﷼ rial rials",
  ISK: "kr. Ikr. krónur",
  JOD: `${DINAR} JD`,
  JPY: "円 圓 yen 日元 엔",
  KES: "Ksh. Kshs. Sh. Shs. shillings",
  KRW: "원 won ウォン",
  KWD: `${DINAR} KD`,
  KZT: "тг. тенге теңге tenge",
  LKR: `${RUPEE} රු.`,
  MAD: DIRHAM,
  MXN: `${PESO} Mex$ MXN$ M.N.`,
  MYR: "RM. ringgit",
  NGN: "N naira",
  NOK: `${KRONE} Nkr.`,
  NPR: `${RUPEE} NRs. रु. रू.`,
  NZD: `${DOLLAR} NZD$`,
  OMR: `${RIYAL} RO`,
  PAB: "B/.",
  PEN: "S/. sol soles",
  PHP: `${PESO} P Php. piso`,
  PKR: `${RUPEE} روپے`,
  PLN: "zł. zl. złotych złote zloty",
  PYG: "Gs.",
  QAR: `${RIYAL} QR`,
  RON: "lei leu",
  RSD: "din. дин. dinara динара",
  RUB: "руб. р. рубль рубля рублей rub. ruble rubles rouble roubles",
  SAR: `${RIYAL} SR ر.س ﷼`,
  SEK: "kr. Skr. krona kronor",
  SGD: `${DOLLAR} S$ SG$`,
  THB: "บาท บ. baht",
  TND: `${DINAR} DT`,
  TRY: "TL lira",
  TWD: `${DOLLAR} NT NTD 元 圓 塊 台幣 新台幣`,
  TZS: "TSh. Sh. Shs. shillings",
  UAH: "грн. гривень гривні гривен hryvnia",
  UGX: "USh. Sh. Shs. shillings",
  USD: `${DOLLAR} US$ US-$ USD$ U$S U$D U$ $US dólares долл. ドル 美元 美金 달러`,
  UYU: `${PESO} $U`,
  VES: "Bs.",
  VND: "đ VNĐ đồng dong",
  ZAR: "R rand",
};

/** By language, then by power of ten. */
export const MAGNITUDE_SPELLINGS: Table<Readonly<Record<number, string>>> = {
  ar: { 3: "الف الاف", 9: "بليون" },
  da: { 3: "tus.", 6: "mill.", 9: "mrd." },
  de: { 3: "T Tsd.", 6: "Mill.", 9: "Mia." },
  en: {
    2: "hundred",
    3: "thousand thousands grand",
    5: "lakh lakhs lac lacs",
    6: "M MM mn mln mio million millions",
    7: "crore crores",
    9: "B bn bln billion billions",
    12: "T tn trn trillion trillions",
  },
  es: { 6: "mill. millon" },
  fr: { 6: "Mio", 9: "Mds Mrd Mrds" },
  hi: { 3: "हजार", 5: "lakh", 7: "करोड crore" },
  it: { 6: "mio", 9: "mrd" },
  ja: { 1: "十", 2: "百", 3: "千", 4: "萬" },
  ko: { 1: "십", 2: "백" },
  nb: { 3: "t", 6: "mio." },
  nl: { 6: "mio", 9: "mrd" },
  pt: { 6: "milhao milhoes", 9: "bilhao bilhoes" },
  ru: { 3: "к т." },
  sv: { 3: "t", 6: "milj.", 9: "mdr mrd" },
  vi: { 3: "ngàn", 9: "tỉ" },
  zh: { 1: "十", 2: "百", 3: "千", 4: "万 萬 w", 8: "亿 億" },
};

/** By unit. Letter case counts in these. */
export const UNIT_SPELLINGS: Table<string> = {
  percent: "% percent Percent per_cent pct",
  permille: "‰",
  byte: "B",
  kilobyte: "KB",
  "kilobit-per-second": "kbps Kbps kbit/s",
  "megabit-per-second": "Mbps mbps Mbit/s",
  "gigabit-per-second": "Gbps gbps Gbit/s",
  pound: "lbs",
  kilogram: "kgs kilo kilos",
  kilometer: "kms",
  "kilometer-per-hour": "kph kmh",
  hour: "hrs",
  minute: "mins",
  second: "secs",
};

/** By unit, what stands for it only beside the other pieces of a mixed unit. */
export const PIECE_SPELLINGS: Table<string> = {
  year: "y",
  month: "mo mos",
  week: "w wk wks",
  hour: "hr",
  minute: "m mn",
  second: "sec",
  foot: "' feet foot",
  inch: `" '' ins inch inches`,
  "arc-minute": "'",
  "arc-second": `" ''`,
};

/** What people put between the pieces of a mixed unit, beside the locale's own words. */
export const LIST_WORDS = ", + & and und et en y e i og och ja ve и і";

/** Words that change a number, so that no mode drops them. Letter case counts in those of one letter. */
export const WARNING_SPELLINGS = {
  debit:
    "DR DB D S Dbt debit débit débito debito debe Soll Af OD overdrawn дебет ▲ △ ▼ ▽ ↓ " +
    "minus negative neg moins menos meno négatif negativ negativo минус мінус eksi ناقص سالب منفی マイナス 负 負 마이너스",
  credit: "CR C H Crd credit crédit crédito credito haber Haben Bij кредит",
  magnitude:
    "G kk mil mill bil mrd mld md dozen dozens half hundreds тыс млрд тис 兆 천 만 억 조 一 二 三 四 五 六 七 八 九 半",
  scale: "% ‰ ‱ percent per_cent pct permille Prozent bps ppm",
  subunit:
    "¢ c p ct cts cent cents centime centimes centavos céntimos pence paise Rp. Rappen öre øre gr коп. 角 分 銭 تومان toman",
  operator: "< > ≤ ≥ ± ∓ √ ^ π { } &lt; &gt; \ufffd",
};

/** By language, the words for hundreds and dozens, which no compact pattern has. No mode drops them. */
export const HUNDRED_SPELLINGS: Table<string> = {
  "af nl": "honderd honderden honderdtallen dozijn",
  am: "መቶ",
  ar: "مائة مئة مئات",
  "as bn": "শ শো শত",
  "az tr": "yüz düzine",
  "be bg mk ru sr uk": "сто сот сотня сотні сотни сотен сотень соцень стотин стотини стотина дюжина дюжины дюжин",
  "bs cs hr pl sk sl sr": "sto sta stě set setki setek stovky stovek stotina stotine tuzin tuziny tuzinów",
  "ca fr ht": "cent cents centaine centaines centenars douzaine douzaines",
  cy: "cant",
  "da fo is nb nn no sv": "hundra hundre hundrede hundrað hundruð dussin dusin",
  "de gsw lb": "hundert hunderte honnert Dutzend",
  el: "εκατό εκατοντάδες",
  "es gl pt": "cien ciento cientos centenas centenares cem cento centos docena docenas dúzia dúzias",
  "et fi": "sada sata sataa tusinaa",
  "fa ps": "صد",
  fil: "daan daán raan",
  ga: "céad chéad",
  gu: "સો",
  he: "מאה מאות",
  "hi mr ne": "सौ सैकड़ा शे शंभर सय दर्जन",
  hu: "száz tucat",
  hy: "հարյուր",
  "id jv ms su": "ratus atus lusin",
  it: "cento centinaia dozzina dozzine",
  ka: "ასი",
  "kk ky mn": "жүз зуу зуун",
  km: "រយ",
  kn: "ನೂರು",
  "lo th": "ຮ້ອຍ ร้อย",
  "lt lv": "šimtas šimtai šimtų simts simti",
  ml: "നൂറ്",
  mt: "mija",
  my: "ရာ",
  or: "ଶହ",
  pa: "ਸੌ",
  ro: "sută sute",
  si: "සිය සියය",
  sq: "qind",
  sw: "mia",
  ta: "நூறு",
  te: "వంద వందల వందలు",
  ur: "سو",
  uz: "yuz",
  vi: "trăm chục",
};

/** By currency, how the names of its minor unit begin, in any inflection. A hyphen ends a name that is whole. */
export const MINOR_UNIT_STEMS: Table<string> = {
  "*": "cent- cents- centa- cente centi- centai centų centů centy centov centów centim centes centés centav cênt cént sent цент σεντ λεπτ سنت סנט セント 센트 美分 सेंट kope kopi kopij копе копі капе коп-",
  "AED BHD IQD JOD KWD YER": "fils فلس فلوس",
  ALL: "qindar",
  AMD: "luma լումա",
  AZN: "qəpik",
  BAM: "fening",
  "BDT INR NPR OMR PKR": "pais poish bais पैस পয়স পইচ પૈસ ਪੈਸ ପଇସ பைசா పైస ಪೈಸ പൈസ پیس بيس",
  BGN: "stotin ст- стотин",
  CHF: "rap",
  "CNY HKD MOP TWD": "fen- jiao mao- 毛 毫 仙",
  CZK: "hal",
  "DKK ISK NOK SEK": "ore- ören ører aur eyri",
  "EGP JOD LBP SYP": "piast قرش قروش",
  GBP: "penn penc пенс пенн",
  GEL: "tetri თეთრ",
  GHS: "pesew",
  HUF: "fill",
  "IDR JPY MYR": "sen-",
  ILS: "agor אג",
  "KGS KZT UZS": "tiy тиын тыйын тийин",
  KRW: "전",
  "MDL RON": "ban- bani",
  "MKD RSD": "para- pare- пар дени",
  MNT: "мөнгө",
  NGN: "kobo",
  PLN: "gros",
  SAR: "halal هلل",
  THB: "satang สตางค์ สต",
  TND: "millim مليم",
  TRY: "kuru kr- krş",
  VND: "xu- hào",
  ZMW: "ngwee",
};

/** Stems of the words for large numbers, in any inflection. */
export const LARGE_NUMBER_WORD =
  /^(?:(?:m|b|tr|quadr)il[lhj]?[ijy]?(?:[oóõ]o?[ne]|[aá]rd|ão|ar$)|thousand|tausend|тысяч|тисяч|(?:м|тр)[иі]л[лиь]+й?(?:он|[ая]рд))/;

/** Languages in which a dash stands for no whole units, so that "–.50" may be fifty cents. */
export const DASH_FOR_ZERO = /^(?:de|gsw|rm|nl|da|nb|nn|no|sv|fi|cs|sk)\b|-CH$/;

/** Languages whose invoices close an amount with a dash, as in "¥1,000-". */
export const DASH_FOR_END = /^ja\b/;

/** Currencies that are written with Indian groups in any locale. */
export const INDIAN_GROUPS = /^(?:INR|PKR|BDT|NPR|LKR)$/;

/** The spellings of all the entries whose key, a list, has this name or a star. */
export const spellingsFor = (table: Table<string>, name: string): string[] =>
  Object.entries(table).flatMap(([key, list]) =>
    key === "*" || key.split(" ").includes(name) ? spellingsIn(list) : [],
  );

export const spellingsIn = (list = ""): string[] => (list.match(/\S+/g) ?? []).map((word) => word.replace(/_/g, " "));
