// Opens the library, and prints what it tells a debugger.
#include <stdint.h>
#include <stdio.h>
#include <windows.h>

int16_t __stdcall _DMC_01_open(int16_t *cards);

// OutputDebugString raises this exception, with the text as its second argument.
static LONG WINAPI overhear(EXCEPTION_POINTERS *raised) {
  EXCEPTION_RECORD *record = raised->ExceptionRecord;
  if (record->ExceptionCode == DBG_PRINTEXCEPTION_C) fputs((char *)record->ExceptionInformation[1], stdout);
  return EXCEPTION_CONTINUE_SEARCH;
}

int main(void) {
  int16_t cards;
  AddVectoredExceptionHandler(1, overhear);
  return _DMC_01_open(&cards);
}
