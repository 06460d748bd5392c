import { NumberFormatError } from "@digitsmith/core";

expect.extend({
  /** `expect(call).toFailWith("PARSE", /optional message/)` */
  toFailWith(call, code, message = /./) {
    try {
      const result = call();
      return { pass: false, message: () => `Expected ${code}, but got ${this.utils.stringify(result)}` };
    } catch (error) {
      const pass = error instanceof NumberFormatError && error.code === code && message.test(error.message);
      return { pass, message: () => `Expected ${code} ${message}, but got ${error.code} ${error.stack}` };
    }
  },
});
