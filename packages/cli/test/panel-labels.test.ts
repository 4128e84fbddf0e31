/** The parts of the page that need no browser. */
import { LOG_KINDS } from '@pci-dmc/core/internal';
import { ALARMS } from '@pci-dmc/ffi';
import { describe, expect, it } from 'vitest';
import { ALARM_TEXTS } from '../page/language/alarms.js';
import { EVENT_KINDS, nameOfKind } from '../page/language/event-kinds.js';
import { LABELS } from '../page/language/labels.js';
import { languageFor } from '../page/language/language.js';
import { readNumber } from '../page/panel/typed-number.js';

describe('the language', () => {
  it.each([
    [['zh-TW'], 'zh-Hant'],
    [['zh-HK', 'en'], 'zh-Hant'],
    [['zh-Hant-CN'], 'zh-Hant'],
    [['zh-CN'], 'zh-Hans'],
    [['ja', 'zh'], 'zh-Hans'],
    [['en-GB', 'zh-TW'], 'en'],
    [['de'], 'en'],
  ])('of a browser with %j is %s', (tags, language) => {
    expect(languageFor(tags)).toBe(language);
  });

  it("covers every alarm's summary and remedy", () => {
    const texts = ALARMS.slice(1).flatMap(({ summary, remedy }) => [summary, remedy ?? summary]);
    expect(texts.filter((text) => !ALARM_TEXTS[text])).toEqual([]);
  });

  it('covers every kind of event', () => {
    expect(
      LOG_KINDS.map(nameOfKind).filter((name) => !(name in { ...LABELS, ...EVENT_KINDS })),
    ).toEqual([]);
  });

  it('loses no value of a label', () => {
    const places = (text: string) => text.match(/\{\d\}/g)?.sort();
    for (const [english, translations] of Object.entries(LABELS))
      expect(translations.map(places), english).toEqual([places(english), places(english)]);
  });
});

it.each([
  ['１２．５', 12.5, undefined],
  ['\u3000－０。５', -0.5, undefined],
  ['−3', -3, undefined],
  ['-', NaN, undefined],
  ['１，５', NaN, 'Use a point, not a comma'],
  ['1²', NaN, 'Digits only, no unit'],
  ['5 mm', NaN, 'Digits only, no unit'],
])('a field reads %j as %d', (text, value, problem) => {
  expect(readNumber(text)).toEqual({ value, problem });
});
