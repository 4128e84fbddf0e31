/** What a wrapper does with a status other than 0, or with no function to call. */
import {
  ErrorCode,
  errorInfo,
  formatAddress,
  LibraryError,
  type CardAddress,
  type Driver,
} from '@pci-dmc/ffi';
import type { Caller } from './checks.js';
import { DmcError } from './errors.js';

type Call = Caller & { readonly symbol: string };
type Subject = CardAddress | readonly CardAddress[];

function realCode(driver: Driver, status: number): number {
  if (status !== ErrorCode.HiddenCode) return status;
  // The dispatcher writes two codes: this card's, then the F01's.
  const codes = new Uint16Array(2);
  try {
    driver._DMC_01_get_cardtype_errorcode(codes);
    driver._DMC_01_clear_cardtype_errorcode();
  } catch {
    // A library without these two must not hide the failure that is being reported.
  }
  return codes[0] || status;
}

function describe(call: Call, code: number, subject?: Subject): DmcError {
  const place = subject && ` on ${[subject].flat().map(formatAddress).join(' and ')}`;
  return new DmcError(call.name + (place ?? ''), call.symbol, code);
}

/** For reads. Even a remark fails one, since the outputs may not have been written. */
export function failure(driver: Driver, call: Call, status: number, subject?: Subject): DmcError {
  return describe(call, realCode(driver, status), subject);
}

/** For commands, which the card can accept with a remark. */
export function remarkOrThrow(
  driver: Driver,
  call: Call,
  status: number,
  subject?: Subject,
): ErrorCode {
  const code = realCode(driver, status);
  if (errorInfo(code)?.remark) return code;
  throw describe(call, code, subject);
}

/** For a driver of the user's own, which need not have the functions beyond the manual. */
export function lacking({ name, symbol }: Call): LibraryError {
  return new LibraryError(
    'missing-function',
    `${name} calls ${symbol}, which this driver does not have.`,
    'Add it to the driver, or use that of loadDriver() or a simulator.',
  );
}
