import { describe, expect, it } from 'vitest';
import { spellPrototype } from '../../src/revision/comparing/functions.js';
import { readDocument } from '../../src/revision/reading/read.js';
import { HEADER, importing, names } from './sample-spec.js';

const read = (text, defines = {}) =>
  readDocument(Buffer.from(text), { kind: 'header', defines: new Map(Object.entries(defines)) });

function prototypes(text, defines = {}) {
  const document = read(text, defines);
  expect(document.unreadable).toEqual([]);
  return document.prototypes.map(spellPrototype);
}

const F = 'I16 _f(U16 a, I32* b)';
const GOOD = 'I16 PASCAL _f(U16 a, I32* b);';

it.each([
  ['typedef struct { U16 a, b; } At; typedef struct { At at; U16 c; } S;', 'at_a at_b c'],
  ['struct At { U16 a, b; }; typedef struct { struct At x, y; } S;', 'x_a x_b y_a y_b'],
  ['typedef struct { struct { U16 a; U16 b; } at; U16 c; } S;', 'at_a at_b c'],
  ['typedef struct { U16 a; struct At { struct { U16 b; }; U16 c; } at; } S;', 'a at_b at_c'],
])('a nested struct is read flat: %s', (text, expected) => {
  const { fields } = read(text).structs.find(({ name }) => name === 'S');
  expect(fields).toMatchObject(expected.split(' ').map((name) => ({ name, type: 'U16' })));
});

describe('a prototype in a header', () => {
  it.each([
    GOOD,
    'I16 _stdcall _f(U16 a, I32 *b);',
    'I16 __stdcall _f (U16 a,I32 b[]) ;',
    'I16\tWINAPI\n_f(\n  U16 a, // card\n  I32 * b /* out, 2) */\n);',
    'I16 PASCAL _f(U16 a, \\\n I32* b);',
    'extern "C" __declspec(dllimport) I16 FAR PASCAL _f(const U16 a, I32 FAR* const b);',
    '__declspec(dllimport)\nI16 PASCAL _f(U16 a, I32* b);',
    'short __attribute__((stdcall)) _f(unsigned short int a, long* b);',
    'int16_t WINAPI _f(_In_ WORD a, _Out_writes_(4) LONG* b);',
    'I16 PASCAL _f(U16 a = 0, I32& b);',
    'DMC_API I16 PASCAL _f(U16 a, I32* b);',
    '#define CONV __stdcall\n#define RESULT I16\nRESULT CONV _f(U16 a, I32* b);',
    '#ifdef BUILD\n#define LIB __declspec(dllexport)\n#else\n#define LIB __declspec(dllimport)\n#endif\nLIB I16 _f(U16 a, I32* b);',
    '#ifdef _WIN32\n#define CONV __stdcall\n#else\n#define CONV\n#endif\nI16 CONV _f(U16 a, I32* b);',
    '#define API(type) extern "C" type __stdcall\nAPI(I16) _f(U16 a, I32* b);',
    'typedef unsigned short U16;\ntypedef long Pos, *PPos;\nI16 PASCAL _f(U16 a, PPos b);',
    `#ifndef H_\n#define H_\n#ifdef __cplusplus\nextern "C" {\n#endif\n${GOOD}\n#ifdef __cplusplus\n}\n#endif\n#endif`,
    `#ifdef __cplusplus\nextern "C"\n{\n#endif\n${GOOD}\n#ifdef __cplusplus\n};\n#endif`,
    `#ifdef __cplusplus\nextern "C"\n#endif\n${GOOD}`,
    `__BEGIN_DECLS\n${GOOD}\n__END_DECLS\n`,
    `#ifdef X\n__declspec(dllexport)\n#else\n__declspec(dllimport)\n#endif\n${GOOD}`,
    `EXTERN_C {\n${GOOD}\n};`,
    `__declspec(align(16)) struct S { int a; };\n${GOOD}`,
    `namespace dmc {\n${GOOD}\n}`,
    `typedef struct { U16 a; union { I32 b; } u; void (*f)(int); } S, *PS;\nextern S table[4];\n${GOOD}`,
    `#pragma pack(push, 1)\nstruct S { int a; };\n#pragma pack(pop)\n#include <sys//x.h>\n${GOOD}`,
    `// I16 PASCAL _old(U16 a);\n/* I16 PASCAL _older(U16 a);\n*/ ${GOOD}`,
    `#define URL "http://x/*"\n#error don't\n${GOOD}`,
    `#if 0\nI16 PASCAL _old(U16 a);\n#if 1\nit's not C (\n#endif\n#else\n${GOOD}\n#endif`,
    `#define V 2\n#if V < 2\nI16 _old();\n#elif defined(V) && (V == 2)\n${GOOD}\n#else\nI16 _new();\n#endif`,
    `${GOOD}\n\x1a`,
  ])('is read from %j', (text) => expect(prototypes(text)).toEqual([F]));

  it('may have no parameters, no names, text or the callback', () => {
    expect(
      prototypes(`void PASCAL _a(void); I16 _b(); U32 _c(U16, F64*);
        I16 _d(const char* path, char* buffer);
        typedef void (CALLBACK *Handler)(U16 CardNo, U16 NodeID);
        I16 _e(Handler h, void (__stdcall *g)(U16, U16));`),
    ).toEqual([
      'void _a()',
      'I16 _b()',
      'U32 _c(U16, F64*)',
      'I16 _d(CSTR path, I8* buffer)',
      'I16 _e(CALLBACK h, CALLBACK g)',
    ]);
  });

  it.each([
    ['I16 PASCAL _bad(char* format, ...);', /variable number/],
    ['I16 PASCAL _bad(struct Point* p);', /no type for struct Point/],
    ['I16 PASCAL _bad(HANDLE h);', /no type for HANDLE/],
    ['I16 PASCAL _bad(U16** rows);', /no type for U16\*\*/],
    ['I16 PASCAL _bad(void* data);', /no type for void\*/],
    ['I16 PASCAL _bad(long long n);', /no type for long long/],
    ['I16 PASCAL _bad(I32 grid[2][3]);', /not one type and one name/],
    ['I16 PASCAL _bad(U16 a U16 b);', /not one type and one name/],
    ['I16 PASCAL _bad(U16 a,, U16 b);', /empty/],
    ['I16 PASCAL _bad(void (*f)(U32));', /function pointer/],
    ['I16 __cdecl _bad(U16 a);', /stdcall/],
    ['I16 FNTYPE _bad(U16 a);', /--define FNTYPE/],
    ['I16 PASCAL _bad(U16 a, U16 b;', /brackets/],
    ['I16 PASCAL _bad(U16 a)', /semicolon/],
    ['struct S { int a;\nI16 PASCAL _bad(U16 a);\n};', /structure/],
    ['I16 PASCAL _bad(U16 a,', /semicolon/],
    ['static inline I16 _bad(U16 a) { return _f(a, 0); }', /defined here/],
    ['I16 PASCAL _bad(U16 a\n#ifdef WIDE\n, U16 b\n#endif\n);', /#if decides/],
  ])('is listed with its line, and the next is still read: %j', (text, reason) => {
    const { prototypes: found, unreadable } = read(`// Title\n\n${text}\n${GOOD}`);
    expect(unreadable).toMatchObject([
      { line: 3, name: '_bad', reason: expect.stringMatching(reason) },
    ]);
    expect(found.map(spellPrototype)).toEqual([F]);
  });

  it.each([
    ['/* open', /never ends/],
    ['#ifdef X', /no #endif/],
    ['#endif', /no #if/],
    ['struct S { int a;', /semicolon/],
    ['I16 PASCAL _DMC_01_cut', /semicolon/],
  ])('is not lost in silence after %j', (text, reason) => {
    expect(read(`${GOOD}\n${text}\n`).unreadable).toMatchObject([
      { line: 2, reason: expect.stringMatching(reason) },
    ]);
  });
});

describe('branches that the file does not settle', () => {
  const text = '#ifdef _WIN64\nI16 _DMC_01_a(U32 x);\n#else\nI16 _DMC_01_a(U16 x);\n#endif\n';

  it('are not chosen between', () => {
    const { unreadable, functions } = importing(text);
    expect(unreadable.map(({ line }) => line)).toEqual([2, 4]);
    expect(functions.new).toEqual([]);
  });

  it('follow the macros that the user sets', () => {
    expect(prototypes(text, { _WIN64: ['1'] })).toEqual(['I16 _DMC_01_a(U32 x)']);
    expect(prototypes(text, { _WIN64: false })).toEqual(['I16 _DMC_01_a(U16 x)']);
  });

  it('count once where they agree', () => {
    expect(importing(text.replace('U32', 'U16')).counts).toMatchObject({ parsed: 1, new: 1 });
  });

  it.each(['#define T U32\n#else\n#define T U16', 'typedef U32 T;\n#else\ntypedef U16 T;'])(
    'give no type: %j',
    (branches) => {
      const { unreadable } = read(`#ifdef W\n${branches}\n#endif\nI16 _f(T x);`);
      expect(unreadable).toMatchObject([{ line: 6, reason: expect.stringMatching(/several/) }]);
    },
  );
});

describe('the encoding of a header', () => {
  const crlf = HEADER.replaceAll('\n', '\r\n');
  const [first, ...rest] = crlf.split(/(?<=\n)/);
  const commented = (bytes) =>
    Buffer.concat([first, '// ', bytes, '\r\n', rest.join('')].map((part) => Buffer.from(part)));

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${crlf}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${crlf}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${crlf}`, 'utf16le').swap16()],
    ['UTF-16LE with no mark', Buffer.from(`//成功\r\n${crlf}`, 'utf16le')],
    // The last byte of each is that of a backslash, which would carry the comment on.
    ['Big5', commented([0xa6, 0xa8, 0xa5, 0x5c])],
    ['GBK', commented([0xb3, 0xc9, 0x81, 0x5c])],
    ['Big5 with a damaged character', commented([0xa6, 0x20, 0xa5, 0x5c])],
    ['Windows-1252', commented([0xa9, 0x20, 0xe9])],
  ])('may be %s', (_, bytes) => {
    expect(importing(bytes)).toMatchObject({
      kind: 'header',
      counts: { parsed: 3, unreadable: 0, changed: 0 },
    });
  });

  it.each([
    [Buffer.from('%PDF-1.4'), /pdftotext/],
    [Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), /UTF-32/],
    [Buffer.from('MZ\x90\0\x03\0\0\0\x04\0\0\0', 'latin1'), /not text/],
  ])('is refused if it is no text', (bytes, message) => {
    expect(() => readDocument(bytes)).toThrow(message);
  });
});

describe('a header of error codes', () => {
  it('gives new, changed and absent codes, and lists other numbers apart', () => {
    const { codes, unreadable } = importing(`#ifndef PCI_DMC_ERR_H
      #define PCI_DMC_ERR_H 1
      #define ERR_NoError       0   // fine
      #define ERR_CardNoError   (4)
      #define Compare_Cards     601
      #define Compare_Nodes     (BASE + 0x2)
      #define BASE              600L
      #define ERR_Negative      ((I16)-1)
      #define ERR_Octal         010
      //#define ERR_Retired     5
      #define ERR_Elsewhere     OTHER + 1
      #define ERR_Huge          0x10000
      enum { ERR_First = 20, ERR_Second,
        ERR_Third = ERR_Second + 9 };
      static const I16 ERR_Const = 40;
      #endif`);
    expect(Object.fromEntries(codes.new.map(({ name, value }) => [name, value]))).toEqual({
      Compare_Nodes: 602,
      ERR_Negative: -1,
      ERR_Octal: 8,
      ERR_First: 20,
      ERR_Second: 21,
      ERR_Third: 30,
      ERR_Const: 40,
    });
    expect(codes.changed).toMatchObject([{ name: 'ERR_CardNoError', value: 4, line: 4 }]);
    expect(codes.absent).toMatchObject([{ name: 'ERR_Servo_on_first', expected: false }]);
    expect(names(codes.ignored)).toEqual(['PCI_DMC_ERR_H', 'BASE']);
    expect(unreadable).toMatchObject([
      { name: 'ERR_Elsewhere', line: 11 },
      { name: 'ERR_Huge', line: 12 },
    ]);
  });

  it('gives no value to a code that has two', () => {
    const report = importing('#if A\n#define ERR_X 1\n#else\n#define ERR_X 2\n#endif');
    expect(report).toMatchObject({ codes: { new: [] }, unreadable: [{ name: 'ERR_X' }] });
  });
});
