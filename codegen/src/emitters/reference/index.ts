import type { Model } from '../../model/model.js';
import type { Emitter, OutputFile } from '../../output/output.js';
import { emitCaveats } from './caveats.js';
import { emitChapters } from './chapters.js';
import { code, pageTemplate, table, text } from './markdown.js';
import { emitValues } from './values.js';

function indexPage({
  manual,
  libraries,
  chapters,
  declared,
  addressRanges,
  constants,
}: Model): OutputFile {
  return pageTemplate('README')('spec/', {
    manual: text(manual),
    count: declared.length,
    ranges: addressRanges,
    libraries: table(
      ['Year', 'Library'],
      Object.entries(libraries).map(([year, summary]) => [year, text(summary)]),
    ),
    chapters: table(
      ['Chapter', 'Page', 'Functions'],
      chapters.map((it) => [
        it.number,
        `[${text(it.title)}](functions/${it.slug}.md)`,
        it.declared.length,
      ]),
    ),
    constants: table(
      ['Name', 'Value', 'Meaning', 'Evidence'],
      constants.map((it) => [code(it.name), text(String(it.value)), text(it.summary), it.evidence]),
    ),
  });
}

export const emit: Emitter = (model) => [
  indexPage(model),
  ...emitChapters(model),
  ...emitValues(model),
  ...emitCaveats(model),
];
