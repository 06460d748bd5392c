import { availableLocales } from "@digitsmith/locale-data";
import { sampleOf } from "../../../tools/sweep";
import { compressJson } from "../generator/compress";
import { MARKS, expand } from "../src/compressed-text";

test.each([[{}], [{ [MARKS]: MARKS.repeat(40) }], [{ a: "𞤀𞤁".repeat(50), b: "\\'\"".repeat(9) }]])(
  "compressed text expands to case %#",
  (value) => expect(JSON.parse(expand(compressJson(value)))).toEqual(value),
);

test("a locale's file has the same data as its ES modules", () => {
  for (const id of ["ff-Adlm", ...sampleOf(availableLocales(), 4)].filter((each) => each !== "und")) {
    const { sections } = jest.requireActual(`../generated/script/locales/${id}.js`);
    for (const [name, { own }] of Object.entries(sections)) {
      const path = name === "numbers" ? id : `${id}/${name}`;
      expect([path, own]).toEqual([path, jest.requireActual(`../generated/${path}.js`).default.own]);
    }
  }
});
