// The parts that need Node. A live loader imports them on first use.

export { serveImagesOf } from '@loadstar/documents/internal';
export { parseYamlOrToml } from './formats/yaml-and-toml.ts';
export { openFile } from './input/file.ts';
