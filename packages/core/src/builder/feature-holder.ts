import { type Cache, remember } from "@digitsmith/base";
import type { Feature, Features } from "../engine/plan";
import { requireValue } from "./setting-value";

/** Holds a formatter's features, and remembers the formatters that setters have derived from it. */
export abstract class FeatureHolder {
  /** @internal */
  readonly features: Features;
  /**
   * The formatters for locales, by tag. It stands apart from the rest because every inline chain ends in it.
   * @internal
   */
  readonly byTag: Cache<unknown> = new Map();
  readonly #derived = new Map<unknown, Cache<unknown>>();

  /** @internal */
  constructor(initial: Features) {
    this.features = initial;
  }

  /** @internal */
  abstract withFeatures(...added: Feature[]): this;

  /**
   * What has been derived from this formatter in one way, by argument.
   * @internal
   */
  cacheOf<T>(way: unknown): Cache<T> {
    let cache = this.#derived.get(way);
    if (!cache) this.#derived.set(way, (cache = new Map()));
    return cache as Cache<T>;
  }

  #add(feature: Feature, key = JSON.stringify(feature.value)): this {
    const cache = this.cacheOf<this>(feature.setting);
    return cache.get(key) ?? remember(cache, key, this.withFeatures(feature));
  }

  /**
   * An argument that is no object is its own key, and is checked only when it is new.
   * @internal
   */
  protected set<Argument>(featureOf: (argument: Argument) => Feature, argument: Argument): this {
    if (typeof argument === "object") return this.#add(featureOf(argument));
    const cache = this.cacheOf<this>(featureOf);
    return cache.get(argument) ?? remember(cache, argument, this.withFeatures(featureOf(argument)));
  }

  /** @internal */
  protected setValue(setting: string, input: unknown): this {
    const { feature, key } = requireValue(input, setting);
    return this.#add(feature, key);
  }
}
