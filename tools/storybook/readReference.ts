// The one reader of props and options: it asks the TypeScript compiler for their types and JSDoc.
import { globSync } from 'node:fs';
import { join } from 'node:path';
import {
  API,
  SignatureKind,
  SymbolFlags,
  TypeFlags,
  TypeFormatFlags,
  type Checker,
  type Symbol,
  type Type,
} from 'typescript/sync';
import { root } from '../workspace.ts';
import type { Reference, Setting } from '../../workshop/docs/Reference.ts';

const ENTRIES = ['src/index.ts', 'src/apollo/index.ts'].map((file) => join(root, file));

const oneLine = (text: string = ''): string => text.replace(/\s*\n\s*/g, ' ').trim();

function membersOf(type: Type): readonly Type[] {
  return type.isUnionType() ? type.getTypes() : [type];
}

/** As the compiler writes it, less what only matters to the compiler. */
function describeType(checker: Checker, type: Type): string {
  const own = checker.getNonNullableType(type);
  const isOpen = own.flags & TypeFlags.TypeParameter;
  const isFunction = checker.getSignaturesOfType(own, SignatureKind.Call).length > 0;
  const text = isFunction
    ? checker.typeToString(
        own,
        undefined,
        TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation,
      )
    : checker.typeToString(
        (isOpen && checker.getBaseConstraintOfType(own)) || type,
        undefined,
        TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      );
  return text
    .replace(/ \| undefined$/, '')
    .replace(/NoInfer<((?:[^<>]|<[^<>]*>)*)>/g, '$1')
    .replace(/ & \{\}$/, '')
    .replace(/readonly (keyof .*?)\[\]/, 'readonly ($1)[]')
    .replace(/^(Fallback)<.*|^Literal & /, '$1')
    .replace(/^(MutateOptions)<.*>(\[.*)/, '$1$2')
    .replaceAll('"', "'");
}

function settingOf(checker: Checker, field: Symbol): Setting {
  const tags = checker.getJsDocTagsOfSymbol(field);
  const tag = (wanted: string): string | undefined =>
    tags.find(({ name }) => name === wanted)?.text;
  return {
    name: field.name,
    type: describeType(checker, checker.getTypeOfSymbol(field)),
    description: oneLine(checker.getDocumentationCommentOfSymbol(field).split('\n\n')[0]),
    default: tag('default'),
    // A field that is declared twice, as `variables` is, is only required in some cases.
    isRequired: !(field.flags & SymbolFlags.Optional) && field.declarations.length === 1,
    unit: tag('unit'),
    alias: tag('alias'),
    fallback: tag('fallback'),
  };
}

/** The documented fields of an options or props type. DOM attributes are left out. */
function fieldsOf(checker: Checker, type: Type): Setting[] {
  return membersOf(checker.getBaseConstraintOfType(type) ?? type)
    .flatMap((member) => checker.getPropertiesOfType(checker.getApparentType(member)))
    .filter(({ declarations }) =>
      declarations.some(({ path }) => !/@types\/|\/lib\.[\w.]+\.d\.ts$/.test(path)),
    )
    .map((field) => settingOf(checker, field))
    .filter(({ description }) => description);
}

function referenceOf(checker: Checker, symbol: Symbol): Reference {
  const tags = checker.getJsDocTagsOfSymbol(symbol);
  const tag = (wanted: string): string | undefined =>
    oneLine(tags.find(({ name }) => name === wanted)?.text) || undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const signatures = [SignatureKind.Call, SignatureKind.Construct]
    .flatMap((kind) => checker.getSignaturesOfType(type, kind))
    // Those with a `this` take the component, and not the options.
    .filter((signature) => !signature.getThisParameter());

  const [given, options] = [new Map<string, Setting>(), new Map<string, Setting>()];
  for (const signature of signatures) {
    for (const [index, parameter] of signature.getParameters().entries()) {
      const { name } = parameter;
      const own = checker.getParameterType(signature, index);
      const about = tags.find((one) => one.name === 'param' && one.text?.startsWith(`${name} `));
      if (about) {
        const description = oneLine(about.text?.slice(name.length));
        const whole = checker.getTypeOfSymbol(parameter);
        given.set(name, { name, type: describeType(checker, whole), description });
      } else for (const field of fieldsOf(checker, own)) options.set(field.name, field);
    }
  }
  return {
    description: checker.getDocumentationCommentOfSymbol(symbol),
    injects: tag('injects'),
    needs: tag('needs'),
    consumes: tag('consumes'),
    arguments: tags.flatMap(
      ({ name, text }) => (name === 'param' && given.get(text?.split(' ')[0] ?? '')) || [],
    ),
    options: [...options.values()],
  };
}

/** Calls `read` with the exports of these files. */
function withExports<Result>(
  files: string[],
  read: (checker: Checker, exports: Symbol[]) => Result,
): Result {
  const api = new API({ cwd: root });
  try {
    const config = join(root, 'tools/storybook/tsconfig.json');
    const [project] = api.createSnapshot({ openProjects: [config] }).getProjects();
    if (!project) throw new Error(`The compiler could not open ${config}.`);
    const { checker } = project;
    const exports = checker
      .getSymbolOfSourceFile(files)
      .flatMap((module) => (module ? checker.getExportsOfModule(module) : []))
      .map((symbol) =>
        symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      );
    return read(checker, exports);
  } finally {
    api.close();
  }
}

/** The docs of each function and component that the package exports, by name. */
export function readReference(): Record<string, Reference> {
  return withExports(ENTRIES, (checker, exports) =>
    Object.fromEntries(
      exports
        .filter(({ valueDeclaration }) => valueDeclaration)
        .map((symbol) => [symbol.name, referenceOf(checker, symbol)]),
    ),
  );
}

/** The props of each indicator and wait component, by its name: `ArcSpinnerProps` for `ArcSpinner`. Inherited props come first. */
export function readProps(): Map<string, Setting[]> {
  const files = globSync('src/{spinners,waits/*}/*.tsx', { cwd: root, exclude: ['**/*.test*'] });
  return withExports(
    files.map((file) => join(root, file)),
    (checker, exports) => {
      const interfaces = exports.filter(
        ({ name, flags }) => name.endsWith('Props') && flags & SymbolFlags.Interface,
      );
      return new Map(
        interfaces.map((symbol) => {
          const type = checker.getDeclaredTypeOfSymbol(symbol);
          const fields = [...(type.getBaseTypes() ?? []), type].flatMap((one) =>
            fieldsOf(checker, one),
          );
          const byName = new Map(fields.map((field) => [field.name, field]));
          return [symbol.name.replace(/Props$/, ''), [...byName.values()]];
        }),
      );
    },
  );
}
