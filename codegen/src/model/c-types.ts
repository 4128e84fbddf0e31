export interface NumberType {
  readonly integer: boolean;
  readonly min: number;
  readonly max: number;
  readonly typedArray: string;
  /** The fixed-width name in C. The vendor's I32 is `long`, which is 8 bytes on Linux. */
  readonly stdint: string;
}

function integer(bits: number, signed: boolean): NumberType {
  return {
    integer: true,
    min: signed ? -(2 ** (bits - 1)) : 0,
    max: 2 ** (signed ? bits - 1 : bits) - 1,
    typedArray: `${signed ? 'Int' : 'Uint'}${bits}Array`,
    stdint: `${signed ? '' : 'u'}int${bits}_t`,
  };
}

const FLOAT_MAX = 3.4028234663852886e38;

export const NUMBER_TYPES = {
  U8: integer(8, false),
  I8: integer(8, true),
  U16: integer(16, false),
  I16: integer(16, true),
  U32: integer(32, false),
  I32: integer(32, true),
  F32: {
    integer: false,
    min: -FLOAT_MAX,
    max: FLOAT_MAX,
    typedArray: 'Float32Array',
    stdint: 'float',
  },
  F64: {
    integer: false,
    min: -Infinity,
    max: Infinity,
    typedArray: 'Float64Array',
    stdint: 'double',
  },
} as const satisfies Record<string, NumberType>;

export type NumberTypeName = keyof typeof NUMBER_TYPES;
export type BaseType = NumberTypeName | 'CSTR' | 'CALLBACK';

export function numberType(type: BaseType): NumberType | undefined {
  return type === 'CSTR' || type === 'CALLBACK' ? undefined : NUMBER_TYPES[type];
}

/** Whether what is passed for one type can be passed for the other without harm to memory. */
export function canStandIn(a: string, b: string): boolean {
  const numbers = /^[UIF]\d+$/;
  return (
    (numbers.test(a) && numbers.test(b)) ||
    (/^[UI]\d+\*$/.test(a) && /^[UI]/.test(b) && a.slice(1) === b.slice(1))
  );
}

/** The type that bindings declare: the vendor's, but for an array of structs. */
export function rawCType({ type, pointer }: { type: BaseType; pointer: boolean }): string {
  return pointer ? `${type}*` : type;
}
