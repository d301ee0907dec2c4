import type { Random } from 'fast-check';
import type { Feature } from '../features.ts';
import { PROMISE_COUNT, type Condition } from '../program.ts';

/** A weight, which is 0 or false for what cannot be chosen, and how to make the choice. */
type Option<Result> = [weight: number | false, make: () => Result];

/** The random choices behind one program. */
export class Dice {
  private readonly random: Random;
  private readonly features: Set<Feature>;

  /**
   * Each program uses only some of the allowed features. With all of them at once, each would be
   * too rare to meet any other twice.
   */
  constructor(random: Random, allowed: readonly Feature[]) {
    this.random = random;
    const share = allowed.length < 8 ? 90 : this.between(40, 90);
    this.features = new Set(allowed.filter(() => this.chance(share)));
  }

  has(feature: Feature): boolean {
    return this.features.has(feature);
  }

  between(least: number, most: number): number {
    return this.random.nextInt(least, most);
  }

  chance(percent: number): boolean {
    return this.between(0, 99) < percent;
  }

  /** For optional fields: the value or nothing. */
  maybe<const Value>(percent: number, value: Value, needs?: Feature): Value | undefined {
    return (!needs || this.has(needs)) && this.chance(percent) ? value : undefined;
  }

  pick<const Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  several<Item>(least: number, most: number, make: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.between(least, most); left > 0; left--) items.push(make());
    return items;
  }

  weighted<Result>(options: Option<Result>[]): Result {
    const total = options.reduce((sum, [weight]) => sum + (weight || 0), 0);
    let roll = this.between(1, total);
    return options.find(([weight]) => (roll -= weight || 0) <= 0)![1]();
  }

  promise(): number {
    return this.between(0, PROMISE_COUNT - 1);
  }

  /** `v` starts at 0, so a condition without 0 lets the tree mount before anything happens. */
  condition(percentAtStart: number): Condition {
    const later = this.pick([[1], [2], [3], [1, 2], [1, 3], [2, 3]]);
    return this.chance(percentAtStart) ? [0, ...later] : [...later];
  }

  /** Some of the positions below `length`, shuffled. */
  order(length: number): number[] {
    const order: number[] = [];
    for (let position = 0; position < length; position++) {
      if (this.chance(80)) order.splice(this.between(0, order.length), 0, position);
    }
    return order;
  }
}
