type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never;

/**
 * Does what spreading the parts into a literal does. V8 gives that literal a new layout for each
 * property, which for hundreds of them costs milliseconds; this object gets one layout at the end.
 */
export function merged<Parts extends object[]>(...parts: Parts): Intersection<Parts[number]> {
  const whole = Object.assign(Object.create(null), ...parts);
  Object.setPrototypeOf(whole, Object.prototype);
  // An object that has served as a prototype is laid out for fast reads.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the loop itself has that effect.
  for (const key in Object.create(whole)) break;
  return whole;
}
