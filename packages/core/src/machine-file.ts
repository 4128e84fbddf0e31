/** Reads machine files. It is an entry of its own, so that importing core loads no YAML parser. */
export { MachineFileError, type MachineFileProblem } from './machine-file/error.js';
export { MACHINE_FILE_SCHEMA, MACHINE_FILE_VERSION } from './machine-file/format.js';
export { loadMachineFile, parseMachineFile, type MachineFileOptions } from './machine-file/load.js';
