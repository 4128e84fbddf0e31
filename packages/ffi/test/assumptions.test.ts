import { resolveAssumptions } from '@pci-dmc/ffi/internal';
import { describe, expect, it } from 'vitest';

const resolve = (given) =>
  resolveAssumptions(given, (name, problem) => {
    throw new Error(`${name} ${problem}`);
  });

describe("a user's assumptions", () => {
  it('replace the defaults that they name, and no others', () => {
    expect(resolve({ helixDirection: false, homeSpeedUnit: 0.1, arcDirection: undefined })).toEqual(
      {
        ...resolve(undefined),
        helixDirection: false,
        homeSpeedUnit: 0.1,
      },
    );
    expect(resolve({})).toMatchObject({ helixDirection: true, homeSpeedUnit: 1 });
  });

  it.each([
    [{ helixDirecton: false }, 'assumptions.helixDirecton is unknown; did you mean helixDirection'],
    [{ homeSpeed: 1 }, 'did you mean homeSpeedUnit'],
    [{ toString: 1 }, 'is unknown; use '],
    [{ keyAlgorithm: false }, 'cannot be set'],
    [{ helixDirection: 'false' }, 'must be true or false, not "false"'],
    [{ homeSpeedUnit: false }, 'not false'],
    [{ homeSpeedUnit: 0 }, 'not 0'],
    [{ homeOffsetSign: 2 }, 'not 2'],
    [{ busyFlagMs: NaN }, 'not NaN'],
    [{ linkLossFailures: 2.5 }, 'a whole number'],
    [['helixDirection'], 'assumptions must be an object'],
  ])('are refused in %j', (given, message) => {
    expect(() => resolve(given)).toThrow(message);
  });
});
