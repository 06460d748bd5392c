export const textOf = (parts) => parts.map(({ value }) => value).join("");
