// Sets aside what a program has done to Object.prototype and Array.prototype, and puts it back. The code here runs
// while the changes are in force, so it calls no method of an array, and its descriptors inherit nothing.

/** A list of properties as the program has them. Without a descriptor, the program has deleted the property. */
export interface Change {
  readonly prototype: object;
  readonly key: PropertyKey;
  readonly descriptor: PropertyDescriptor | undefined;
  readonly next: Change | undefined;
}

interface Method {
  readonly key: PropertyKey;
  readonly descriptor: PropertyDescriptor;
  readonly next: Method | undefined;
}

const OBJECT_KEYS = /* @__PURE__ */ new Set<PropertyKey>([
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
  "__proto__",
  "__defineGetter__",
  "__defineSetter__",
  "__lookupGetter__",
  "__lookupSetter__",
]);

function descriptorOf(prototype: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key);
  return descriptor && (Object.setPrototypeOf(descriptor, null) as PropertyDescriptor);
}

function arrayMethods(): Method | undefined {
  let methods: Method | undefined;
  const keys = Reflect.ownKeys(Array.prototype);
  for (let index = 0; index < keys.length; index++) {
    const descriptor = descriptorOf(Array.prototype, keys[index]!)!;
    if (typeof descriptor.value === "function") methods = { key: keys[index]!, descriptor, next: methods };
  }
  return methods;
}

/** As they were when this module was loaded. */
const ARRAY_METHODS = /* @__PURE__ */ arrayMethods();

function isInPlace({ key, descriptor }: Method): boolean {
  try {
    return (Array.prototype as unknown as Record<PropertyKey, unknown>)[key] === descriptor.value;
  } catch {
    return false;
  }
}

const { map } = Array.prototype;

/** Whether an array's `map` does what it should. This is far quicker than a look at every method. */
export function isMapInPlace(): boolean {
  try {
    return Array.prototype.map === map && Array.prototype.constructor === Array;
  } catch {
    return false;
  }
}

/** A property that is not configurable stays as it is. */
function put(prototype: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) Reflect.defineProperty(prototype, key, descriptor);
  else Reflect.deleteProperty(prototype, key);
}

function swap(prototype: object, key: PropertyKey, standard: Change["descriptor"], next: Change | undefined): Change {
  const descriptor = descriptorOf(prototype, key);
  put(prototype, key, standard);
  return { prototype, key, descriptor, next };
}

/** Takes away all that was added to objects, all elements that arrays inherit, and all replaced methods of arrays. */
export function setChangesAside(): Change | undefined {
  let changes: Change | undefined;
  // From the last key to the first, so that they come back in their order.
  const keys = Reflect.ownKeys(Object.prototype);
  for (let index = keys.length - 1; index >= 0; index--) {
    if (!OBJECT_KEYS.has(keys[index]!)) changes = swap(Object.prototype, keys[index]!, undefined, changes);
  }
  // Array.prototype is an array itself, so its length tells whether it has elements. Their keys come first.
  if (Array.prototype.length) {
    const arrayKeys = Reflect.ownKeys(Array.prototype);
    for (let index = 0; arrayKeys[index] !== "length"; index++)
      changes = swap(Array.prototype, arrayKeys[index]!, undefined, changes);
  }
  for (let method = ARRAY_METHODS; method; method = method.next) {
    if (!isInPlace(method)) changes = swap(Array.prototype, method.key, method.descriptor, changes);
  }
  return changes;
}

export function putChangesBack(changes: Change | undefined): void {
  for (let change = changes; change; change = change.next) put(change.prototype, change.key, change.descriptor);
}
