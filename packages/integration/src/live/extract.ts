import type { AnyNode, ImportDeclaration } from 'acorn';
import { BUILD_TOOLS, refusalOf } from './refusals.ts';
import { isEnvironment } from './surroundings.ts';
import { freeNamesIn, keyOf, namesBoundBy, nodesIn, parseScript, type Script } from './syntax.ts';

export interface Extract {
  /** A module whose default export is the config's `markdown`. Its imports start from the config's folder. */
  code: string;
  /** Why parts of it were left out. */
  reasons: string[];
  /** What it imports by a path, and so from the site's own files, each with the names that it takes. */
  ownImports: Map<string, string[]>;
  /** The pieces of the config that it has. */
  nodes: AnyNode[];
}

interface Rules {
  /** Texts that must not be in the result. */
  secrets: readonly string[];
  /** What must not be imported, each with the reason. */
  refusedImports: ReadonlyMap<string, string>;
  /** Whether the result is only run in the build, so that it may have more of the config than it needs. */
  staysInBuild?: boolean;
}

/** The keys under which the settings are taken apart, so that one plugin that must stay behind takes no other with it. */
const PARTS = /^(processor|shikiConfig|transformers|\w+Plugins)$/;
/** Astro imports a plugin of these lists that is given by its name. */
const TAKES_NAMES = /^(remark|rehype)Plugins$/;

/** Takes the `markdown` settings out of an Astro config, with the declarations that they reach, and nothing else. */
export function extractMarkdown(config: string, rules: Rules): Extract {
  return new Extraction(parseScript(config), rules).run();
}

class Extraction {
  readonly #script: Script;
  readonly #rules: Rules;
  /** The top level of the config, by name. */
  readonly #declarations = new Map<string, AnyNode>();
  readonly #imports = new Map<string, ImportDeclaration>();
  readonly #carried = new Set<string>();
  readonly #nodes = new Set<AnyNode>();
  readonly #byName: string[] = [];
  readonly #reasons = new Set<string>();

  constructor(script: Script, rules: Rules) {
    this.#script = script;
    this.#rules = rules;
    for (const statement of script.program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? (statement.declaration ?? statement) : statement;
      if (node.type === 'ImportDeclaration')
        for (const { local } of node.specifiers) this.#imports.set(local.name, node);
      for (const declaration of node.type === 'VariableDeclaration' ? node.declarations : [node])
        for (const name of namesBoundBy(declaration)) this.#declarations.set(name, declaration);
    }
  }

  run(): Extract {
    const markdown = this.#markdownIn(this.#defaultExport());
    const settings = (markdown && this.#settings(markdown)) ?? '{}';
    const imports = [...this.#carried].flatMap((name) => this.#importOf(name) ?? []);
    const declared = new Set(
      [...this.#declarations].filter(([name]) => this.#carried.has(name)).map(([, node]) => node),
    );
    const declarations = [...declared].map((node) => {
      const text = this.#script.textOf(node);
      // Not `let`: a compiled enum reads its own variable.
      return node.type === 'VariableDeclarator' ? `var ${text};` : text;
    });
    const code = [...this.#byName, ...imports, ...declarations, `export default ${settings};`].join('\n');
    const ownImports = new Map<string, string[]>();
    for (const name of this.#carried) {
      const source = this.#ownSourceOf(name);
      if (source) ownImports.set(source, [...(ownImports.get(source) ?? []), name]);
    }
    return { code, reasons: [...this.#reasons], ownImports, nodes: [...this.#nodes, ...declared] };
  }

  #ownSourceOf(name: string): string | undefined {
    const source = String(this.#imports.get(name)?.source.value);
    return /^[./#]/.test(source) ? source : undefined;
  }

  #defaultExport(): AnyNode | undefined {
    for (const statement of this.#script.program.body) {
      if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
      if (statement.type !== 'ExportNamedDeclaration' || statement.source) continue;
      const specifier = statement.specifiers.find(({ exported }) => Object(exported).name === 'default');
      if (specifier) return specifier.local;
    }
    return undefined;
  }

  #markdownIn(config: AnyNode | undefined): AnyNode | undefined {
    const node = config && this.#valueOf(config);
    if (node?.type === 'CallExpression') return this.#markdownIn(node.arguments[0]);
    for (const property of node?.type === 'ObjectExpression' ? node.properties.toReversed() : []) {
      if (property.type === 'Property' && keyOf(property) === 'markdown') return property.value;
      const spread = property.type === 'SpreadElement' && this.#markdownIn(property.argument);
      if (spread) return spread;
    }
    return undefined;
  }

  /** What a name was set to, or else the node itself. */
  #valueOf(node: AnyNode): AnyNode {
    const declaration = node.type === 'Identifier' ? this.#declarations.get(node.name) : undefined;
    const isPlain = declaration?.type === 'VariableDeclarator' && declaration.id.type === 'Identifier';
    return isPlain && declaration.init ? this.#valueOf(declaration.init) : node;
  }

  /** The text of settings, or of a list of plugins, without the parts that must stay behind. */
  #settings(written: AnyNode, key = ''): string | undefined {
    const node = this.#valueOf(written);
    if (node.type === 'ObjectExpression') return `{ ${node.properties.flatMap((one) => this.#property(one) ?? [])} }`;
    if (node.type === 'ArrayExpression')
      return `[${node.elements.flatMap((one) => (one && this.#plugin(one, key)) ?? [])}]`;
    if (key !== 'processor' || node.type !== 'CallExpression' || node.arguments.length !== 1) return this.#whole(node);
    const factory = this.#whole(node.callee);
    return factory && `${factory}(${this.#settings(node.arguments[0] as AnyNode) ?? ''})`;
  }

  #property(node: AnyNode): string | undefined {
    if (node.type === 'SpreadElement') return `...(${this.#settings(node.argument) ?? '{}'})`;
    const key = keyOf(node) ?? '';
    if (node.type !== 'Property' || !PARTS.test(key)) return this.#whole(node);
    const value = this.#settings(node.value, key);
    return value && `${key}: ${value}`;
  }

  #plugin(node: AnyNode, key: string): string | undefined {
    if (node.type === 'SpreadElement') return `...(${this.#settings(node.argument, key) ?? '[]'})`;
    const [first, ...options] = node.type === 'ArrayExpression' ? node.elements : [node];
    if (!TAKES_NAMES.test(key) || first?.type !== 'Literal') return this.#whole(node);
    // No tracer would find a package that Astro imports by a name in a list.
    const texts = options.map((option) => (option ? this.#whole(option) : 'undefined'));
    if (texts.includes(undefined)) return undefined;
    const name = `loadstarPlugin${this.#byName.length}`;
    this.#byName.push(`import ${name} from ${JSON.stringify(first.value)};`);
    return texts.length > 0 ? `[${[name, ...texts]}]` : name;
  }

  /** The text of a node, if it and all that it reaches may be carried. */
  #whole(node: AnyNode): string | undefined {
    const reached = new Set(freeNamesIn(node));
    let reason = refusalOf(node, this.#rules.secrets) ?? this.#sharedImportIn(node);
    for (const name of reached) {
      const declaration = this.#declarations.get(name);
      const source = String(this.#imports.get(name)?.source.value);
      if (BUILD_TOOLS.test(source)) reason ??= `it uses ${source}`;
      reason ??= this.#rules.refusedImports.get(source);
      if (!declaration) continue;
      reason ??= refusalOf(declaration, this.#rules.secrets) ?? this.#sharing(name, declaration);
      reason ??= this.#sharedImportIn(declaration);
      for (const other of freeNamesIn(declaration)) reached.add(other);
    }
    if (reason) {
      this.#reasons.add(reason);
      return undefined;
    }
    for (const name of reached) this.#carried.add(name);
    this.#nodes.add(node);
    return this.#script.textOf(node);
  }

  /**
   * A declaration is carried whole and alone. That would ship too much of an object that other settings read too, and
   * too little of a value that a later statement changes.
   */
  #sharing(name: string, declaration: AnyNode): string | undefined {
    if (declaration.type !== 'VariableDeclarator') return undefined;
    const { body } = this.#script.program;
    const statements = body.filter((node) => !/Declaration$/.test(node.type));
    if (statements.some((node) => this.#reaches(node, name))) return `another statement may change \`${name}\``;

    const { init } = declaration;
    const isOneThing = !init || 'params' in init || init.type === 'Literal' || init.type === 'TemplateLiteral';
    return isOneThing || isEnvironment(init) ? undefined : this.#sharedAmong(namesBoundBy(declaration));
  }

  /** To read one field of an imported object, the server would get all of it. */
  #sharedImportIn(node: AnyNode): string | undefined {
    const takenApart = nodesIn(node).flatMap((one) => {
      if (one.type === 'MemberExpression') return Object(one.object).name ?? [];
      return (one.type === 'VariableDeclarator' && one.id.type === 'ObjectPattern' && Object(one.init).name) || [];
    });
    return this.#sharedAmong(freeNamesIn(node).filter((name) => takenApart.includes(name) && this.#ownSourceOf(name)));
  }

  #sharedAmong(names: string[]): string | undefined {
    const config = this.#defaultExport();
    if (!config || this.#rules.staysInBuild) return undefined;
    const shared = names.find((name) => this.#reaches(config, name, this.#markdownIn(config)));
    return shared && `other settings use \`${shared}\` too`;
  }

  /** Whether `node` uses the declaration `name`, at any remove, other than through `except`. */
  #reaches(node: AnyNode, name: string, except?: AnyNode): boolean {
    const reached = new Set(freeNamesIn(node, except));
    for (const one of reached) {
      const declaration = this.#declarations.get(one);
      const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
      for (const other of value ? freeNamesIn(value, except) : []) reached.add(other);
    }
    return reached.has(name);
  }

  #importOf(name: string): string | undefined {
    const statement = this.#imports.get(name);
    const specifier = statement?.specifiers.find(({ local }) => local.name === name);
    if (!statement || !specifier) return undefined;
    const text = this.#script.textOf(specifier);
    const clause = specifier.type === 'ImportSpecifier' ? `{ ${text} }` : text;
    return `import ${clause} from ${this.#script.textOf({ ...statement, start: statement.source.start })}`;
  }
}
