# yaml-language-server: $schema=../schema/spec.schema.json
# What is not known of Delta's DLLs, and the loader relies on.
assumptions:
  - id: unlinkWithNull
    statement: Linking a null callback removes a card's interrupt handler. The SDK does so before it closes the library and when the process ends.
    check: Link a handler, raise the cycle-start interrupt, then link null. The calls must stop, and the process must live on.
    matters: machine
  - id: libraryThreads
    statement: The library may be called from any thread, by one at a time. Opening, booting and closing run on other threads than the calls between them.
    check: Open a system, move an axis and close it twenty times in one process.
    matters: machine
  - id: pathCodePage
    statement: The library reads the path of the debug log in the system's code page, not as UTF-8.
    check: Open a debug log whose name has characters beyond ASCII, and look at the name of the file.
    matters: calls
