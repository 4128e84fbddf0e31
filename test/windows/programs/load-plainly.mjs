// Loads files with koffi alone, to show what the loader has to prevent.
import koffi from 'koffi';

try {
  const loaded = process.argv.slice(2).map((path) => koffi.load(path));
  const moduleHandle = koffi.load('kernel32.dll').func('void *GetModuleHandleW(str16)');
  const otherCard = Boolean(moduleHandle('other_card.dll'));
  console.log(JSON.stringify({ loaded: loaded.length, otherCard }));
} catch ({ message }) {
  console.log(JSON.stringify({ message }));
}
