/** Windows lets everybody read a new pipe, and administrators use it from other computers. */
import { setTimeout } from 'node:timers/promises';
import { koffi } from '@pci-dmc/ffi/internal';
import { HostError } from '../protocol/errors.js';
import { INVALID_HANDLE, kernel32, openNamedPipe, systemCalls } from '../protocol/system-calls.js';

const advapi32 = systemCalls('advapi32.dll', {
  OpenProcessToken: 'int *(intptr_t, uint32, _Out_ intptr_t*)',
  GetTokenInformation: 'int *(intptr_t, int, void*, uint32, _Out_ uint32*)',
  ConvertSidToStringSidA: 'int *(void*, _Out_ void**)',
  ConvertStringSecurityDescriptorToSecurityDescriptorW: 'int *(str16, uint32, _Out_ void**, void*)',
  SetKernelObjectSecurity: 'int *(intptr_t, uint32, void*)',
});

const [TOKEN_QUERY, TOKEN_USER, SDDL_REVISION, DACL_INFORMATION] = [8, 1, 1, 4];
const WRITE_DAC = 0x4_0000;
const WAIT_MS = 1000;
/** Long enough for the event loop to turn away whoever came before the pipe was private. */
const DRAIN_MS = 20;

function must(succeeded: number | boolean): void {
  if (succeeded) return;
  const cause = `error ${kernel32().GetLastError()}`;
  throw new HostError('failed', `The host's pipe could not be closed to other users (${cause}).`);
}

function ownSid(): string {
  const { OpenProcessToken, GetTokenInformation, ConvertSidToStringSidA } = advapi32();
  const { GetCurrentProcess, CloseHandle, LocalFree } = kernel32();
  const [token, text, user] = [[0], [null], Buffer.allocUnsafeSlow(256)];
  must(OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, token));
  must(GetTokenInformation(token[0], TOKEN_USER, user, user.length, [0]));
  CloseHandle(token[0]);
  must(ConvertSidToStringSidA(koffi().decode(user, 'void*'), text));
  const sid = koffi().decode(text[0], 'char', -1) as string;
  LocalFree(text[0]);
  return sid;
}

/** Denies whoever comes over the network, and allows only this user. */
export async function keepPipePrivate(address: string): Promise<void> {
  const { ConvertStringSecurityDescriptorToSecurityDescriptorW: parse, SetKernelObjectSecurity } =
    advapi32();
  const descriptor = [null];
  must(parse(`D:P(D;;FA;;;NU)(A;;FA;;;${ownSid()})`, SDDL_REVISION, descriptor, null));
  // All instances of a pipe share one descriptor, so any handle will do.
  const pipe = openNamedPipe(address, WRITE_DAC, 0, WAIT_MS);
  must(pipe !== INVALID_HANDLE);
  must(SetKernelObjectSecurity(pipe, DACL_INFORMATION, descriptor[0]));
  kernel32().CloseHandle(pipe);
  kernel32().LocalFree(descriptor[0]);
  await setTimeout(DRAIN_MS);
}
