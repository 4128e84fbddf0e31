/** The pages of error codes, devices, monitors, alarms, status bits and enums. */
import type { Enum, Fact, Field, Model, Param } from '../../model/model.js';
import { capitalize } from '../../model/names.js';
import type { OutputFile } from '../../output/output.js';
import { fieldName, memberName } from '../python/names.js';
import { Links } from './links.js';
import { anchor, code, hex, joined, pageTemplate, table, text } from './markdown.js';

const NAMES = 'TypeScript<br>Python';
const MOST_USES = 6;

const names = ({ name }: { name: string }): string => `${code(name)}<br>${code(memberName(name))}`;
const meaning = (fact: Fact, links: Links): string =>
  joined(text(fact.summary), links.assumed(fact));
const remedy = (member: { remedy?: string }): string => text(member.remedy ?? '');

function errorsPage({ errors }: Model, links: Links): OutputFile {
  const rows = errors.members.map((error, i) => {
    const isFirst = errors.members.findIndex(({ value }) => value === error.value) === i;
    return [
      `${isFirst ? anchor(`error-${error.value}`) : ''}${error.value}`,
      `${code(error.c)}<br>${names(error)}`,
      joined(error.remark && '**Remark.**', meaning(error, links), remedy(error)),
    ];
  });
  const heads = ['Code', `C<br>${NAMES}`, 'Meaning and remedy'];
  return pageTemplate('errors')(errors.source, { table: table(heads, rows) });
}

function devicesPage({ devices }: Model, links: Links): OutputFile {
  const rows = devices.members.map((device) => [
    code(hex(device.value, 8)),
    names(device),
    meaning(device, links),
    text(device.kind),
    device.inputs.join(', '),
    device.outputs.join(', '),
    device.evidence,
  ]);
  const heads = ['Type', NAMES, 'Device', 'Kind', 'Input ports', 'Output ports', 'Evidence'];
  return pageTemplate('devices')(devices.source, { table: table(heads, rows) });
}

function monitorsPage({ monitors }: Model, links: Links): OutputFile {
  const rows = monitors.members.map((monitor) => [
    monitor.value,
    names(monitor),
    meaning(monitor, links),
    code(monitor.type),
    text(monitor.unit ?? ''),
    text(monitor.devices.join(', ')),
    monitor.evidence,
  ]);
  const heads = ['Index', NAMES, 'Meaning', 'Type', 'Unit', 'Devices', 'Evidence'];
  return pageTemplate('monitors')(monitors.source, { table: table(heads, rows) });
}

function alarmsPage({ alarms }: Model, links: Links): OutputFile {
  const rows = alarms.members.map((alarm) => {
    const display = `AL${hex(alarm.value, 3).slice(2)}`;
    return [
      `${anchor(display.toLowerCase())}${display}`,
      `${code(hex(alarm.value))} (${alarm.value})`,
      names(alarm),
      joined(meaning(alarm, links), remedy(alarm)),
      alarm.evidence,
    ];
  });
  const heads = ['Display', 'Code', NAMES, 'Meaning and remedy', 'Evidence'];
  return pageTemplate('alarms')(alarms.source, { table: table(heads, rows) });
}

function uses(model: Model, links: Links, name: string): string {
  const hasType = ({ meaning: it }: Param): boolean =>
    (it.kind === 'enum' && it.enum.name === name) || (it.kind === 'bits' && it.bits.name === name);
  const users = model.declared.filter(({ params }) => params.some(hasType));
  const shown = users.slice(0, MOST_USES).map((fn) => links.function(fn));
  const rest = users.length > MOST_USES ? ` and ${users.length - MOST_USES} more` : '';
  return users.length > 0 ? `Used by ${shown.join(', ')}${rest}.` : '';
}

function section(model: Model, links: Links, type: Fact & { name: string }, rows: string): object {
  return {
    name: type.name,
    summary: joined(text(type.summary), links.assumedInFull(type)),
    table: rows,
    uses: uses(model, links, type.name),
  };
}

function statusBitsPage(model: Model, links: Links): OutputFile {
  const row = (field: Field): (string | number)[] => [
    field.width > 1 ? `${field.bit}-${field.bit + field.width - 1}` : field.bit,
    code(hex(field.mask, 4)),
    [...new Set([field.name, fieldName(field.name)])].map(code).join('<br>'),
    joined(meaning(field, links), field.enum && `See ${links.type(field.enum.name)}.`),
    field.evidence,
  ];
  const heads = ['Bit', 'Mask', NAMES, 'Meaning', 'Evidence'];
  const sections = model.bitFields.map((bits) =>
    section(model, links, bits, table(heads, bits.fields.map(row))),
  );
  return pageTemplate('status-bits')(model.bitFields[0]?.source ?? 'spec/', { sections });
}

function membersTable({ members }: Enum, links: Links): string {
  const figures = Object.keys(members[0]?.facts ?? {});
  const rows = members.map((member) => [
    member.value > 0xffff ? code(hex(member.value, 8)) : member.value,
    code(member.name),
    code(memberName(member.name)),
    meaning(member, links),
    ...figures.map((figure) => text(String(member.facts![figure]))),
    member.evidence,
  ]);
  const heads = [
    'Value',
    'TypeScript',
    'Python',
    'Meaning',
    ...figures.map(capitalize),
    'Evidence',
  ];
  return table(heads, rows);
}

function enumsPage(model: Model, links: Links): OutputFile {
  const sections = model.selections.map((it) => section(model, links, it, membersTable(it, links)));
  return pageTemplate('enums')(model.selections[0]?.source ?? 'spec/', { sections });
}

export function emitValues(model: Model): OutputFile[] {
  const links = new Links(model);
  const pages = [errorsPage, devicesPage, monitorsPage, alarmsPage, statusBitsPage, enumsPage];
  return pages.map((page) => page(model, links));
}
