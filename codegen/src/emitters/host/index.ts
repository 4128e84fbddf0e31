/** The host's protocol: its tables for TypeScript and Python, the drop-in's exports, and its page. */
import { constantCase } from '../../model/names.js';
import { generatedHeader, type Emitter } from '../../output/output.js';
import { template } from '../../output/templates.js';
import { hex, hostCalls } from './calls.js';
import { dropInExports } from './drop-in.js';
import { CODES, numbered, PROTOCOL } from './protocol.js';

const OUTPUTS = {
  'protocol.ts': 'packages/host/src/generated',
  'protocol.py': 'packages/py-stub-docs/src/pci_dmc/_host/generated',
  '__init__.py': 'packages/py-stub-docs/src/pci_dmc/_host/generated',
  'protocol.h': 'packages/host/drop-in/generated',
  'exports.c': 'packages/host/drop-in/generated',
  'codes.md': 'docs/protocol/generated',
};

export const emit: Emitter = (model) => {
  const calls = hostCalls(model);
  const named = <Entry extends { name: string }>(entry: Entry): object => ({
    ...entry,
    constant: constantCase(entry.name.replaceAll('-', '_')),
  });
  const context = {
    header: generatedHeader('spec/'),
    limits: Object.entries(PROTOCOL).map(([name, value]) => named({ name, value })),
    messages: numbered(CODES.Message).map(named),
    failures: numbered(CODES.Failure).map(named),
    notices: numbered(CODES.Notice).map(named),
    ranges: model.addressRanges,
    statuses: model.errors.members.map(({ name, value }) => named({ name, value })),
    calls: calls.map(({ fn: { symbol, effect }, code, layout }) => ({
      symbol,
      effect,
      code: hex(code),
      layout,
    })),
    exports: dropInExports(model, calls),
  };
  return Object.entries(OUTPUTS).map(([file, folder]) => ({
    path: `${folder}/${file}`,
    content: template(new URL(`./templates/${file}.hbs`, import.meta.url))(context),
  }));
};
