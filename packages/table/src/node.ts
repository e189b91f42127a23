// The parts that need Node.

export { parseYamlOrToml } from './formats/yaml-and-toml.ts';
export { openFile } from './input/file.ts';
