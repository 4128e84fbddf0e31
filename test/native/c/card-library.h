// How the stand-in dispatcher reaches its card DLL: by bare name while it loads, as Delta's does.
#include <windows.h>

#ifdef _WIN64
#define CARD_LIBRARY_NAME "PCI_DMC_01_x64.dll"
#else
#define CARD_LIBRARY_NAME "PCI_DMC_01.dll"
#endif

#define FUNCTION_MISSING 903

static HMODULE card_library;

// Declares `target`: the card DLL's function of the same name, or NULL.
#define FIND(returns, params)                                                                      \
  static returns(DMC_CALL *target) params;                                                         \
  if (!target) target = (void *)GetProcAddress(card_library, __func__)

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, LPVOID reserved) {
  if (reason != DLL_PROCESS_ATTACH) return TRUE;
  // Delta's also serves the F01 card. A DLL for that must not come from the current directory.
  LoadLibraryA("other_card.dll");
  card_library = LoadLibraryA(CARD_LIBRARY_NAME);
  return card_library != NULL;
}

// This dispatcher hides no code behind 904, so it has none to give or to forget.
void DMC_CALL _DMC_01_get_cardtype_errorcode(uint16_t *codes) { codes[0] = codes[1] = 0; }
void DMC_CALL _DMC_01_clear_cardtype_errorcode(void) {}
