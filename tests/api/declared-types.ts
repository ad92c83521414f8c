/**
 * The types of `wasm/protocol` as the type checker resolves them, in a form that values can be matched against.
 * Assignability would not do: it allows extra fields, and cannot tell which declarations a value has used.
 */
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { API, SignatureKind, SymbolFlags, type Type, type Symbol as TypeSymbol } from "typescript/sync";

/** `declarations` has several entries where the parts of an intersection each declare the field. */
interface Field {
  shape: Shape;
  isOptional: boolean;
  declarations: string[];
}

export type Shape =
  | { is: "literal"; value: unknown }
  | { is: "primitive"; name: string }
  | { is: "bytes" }
  | { is: "union"; members: Shape[] }
  | { is: "array"; item: Shape }
  | { is: "tuple"; items: Shape[] }
  | { is: "object"; fields: Map<string, Field>; others?: Shape };

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Such as `Graph.total (model.ts:54)`. */
function nameOf(field: TypeSymbol, handle): string {
  const node = handle.resolve();
  const file = node.getSourceFile();
  let statement = node;
  while (statement.parent !== file) statement = statement.parent;
  const line = file.text.slice(0, node.end).split("\n").length;
  return `${statement.name.text}.${field.name} (${basename(file.fileName)}:${line})`;
}

function shapeOf(checker, type: Type): Shape {
  const inner = (part: Type) => shapeOf(checker, part);
  if (type.isUnionType()) return { is: "union", members: type.getTypes().map(inner) };
  if (type.isLiteralType()) return { is: "literal", value: type.value };
  if (type.isIntrinsicType()) {
    const name = checker.typeToString(type);
    return name === "null" ? { is: "literal", value: null } : { is: "primitive", name };
  }
  if (checker.isTupleType(type)) return { is: "tuple", items: checker.getTypeArguments(type).map(inner) };
  if (checker.isArrayType(type)) return { is: "array", item: inner(checker.getTypeArguments(type)[0]) };
  if (type.getSymbol()?.name === "Uint8Array") return { is: "bytes" };
  const fields = type.getProperties().map((field): [string, Field] => [
    field.name,
    {
      shape: inner(checker.getTypeOfSymbol(field)),
      isOptional: (field.flags & SymbolFlags.Optional) !== 0,
      declarations: field.declarations.map((handle) => nameOf(field, handle)),
    },
  ]);
  const others = type.getStringIndexType();
  return { is: "object", fields: new Map(fields), others: others && inner(others) };
}

/** The declared reply of each method of `Calls`, of each `detail KIND`, and of `run`. */
export function declaredReplies(): Map<string, Shape> {
  const api = new API({ cwd: root });
  try {
    const [{ program, checker }] = api
      .createSnapshot({ openProjects: [join(root, "tsconfig.json")] })
      .getProjects();
    const exported = (file: string, name: string): Type => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, "wasm", "protocol", file)));
      return checker.getDeclaredTypeOfSymbol(
        checker.getExportsOfModule(module).find((symbol) => symbol.name === name),
      );
    };
    const replies = new Map([["run", exported("index.ts", "Report")]]);
    for (const method of exported("calls.ts", "Calls").getProperties()) {
      const [signature] = checker.getSignaturesOfType(checker.getTypeOfSymbol(method), SignatureKind.Call);
      if (method.name !== "detail") replies.set(method.name, checker.getReturnTypeOfSignature(signature));
    }
    for (const kind of exported("index.ts", "Details").getProperties()) {
      const reply = checker.getTypeOfSymbol(kind).getProperty("reply");
      replies.set(`detail ${kind.name}`, checker.getTypeOfSymbol(reply));
    }
    return new Map([...replies].map(([call, type]) => [call, shapeOf(checker, type)]));
  } finally {
    api.close();
  }
}

const choice = (declaration: string, value: unknown) => `${declaration} = ${JSON.stringify(value)}`;

/** The strings that a field's type lists, such as the kinds of step. */
function choicesOf(shape: Shape): string[] {
  if (shape.is === "union") return shape.members.flatMap(choicesOf);
  return shape.is === "literal" && typeof shape.value === "string" ? [shape.value] : [];
}

/** Every field that a shape declares at any depth, and every string that such a field's type lists. */
export function declarationsIn(shape: Shape): string[] {
  if (shape.is === "union") return shape.members.flatMap(declarationsIn);
  if (shape.is === "tuple") return shape.items.flatMap(declarationsIn);
  if (shape.is === "array") return declarationsIn(shape.item);
  if (shape.is !== "object") return [];
  const inFields = [...shape.fields.values()].flatMap(({ shape, declarations }) => [
    ...declarations,
    ...declarations.flatMap((name) => choicesOf(shape).map((value) => choice(name, value))),
    ...declarationsIn(shape),
  ]);
  return [...inFields, ...(shape.others ? declarationsIn(shape.others) : [])];
}

/** `used` is a subset of `declarationsIn(shape)`. A value has its type exactly when there are no `faults`. */
export interface Match {
  faults: string[];
  used: string[];
}

/** Each is `[value, shape, path]`. */
function matchAll(parts: [unknown, Shape, string][]): Match {
  const matches = parts.map((part) => match(...part));
  return {
    faults: matches.flatMap(({ faults }) => faults),
    used: [...new Set(matches.flatMap(({ used }) => used))],
  };
}

function matchObject(value: object, { fields, others }: Shape & { is: "object" }, path: string): Match {
  const present = Object.entries(value).filter(([, field]) => field !== undefined);
  const declared = present.filter(([name]) => others || fields.has(name));
  const { faults, used } = matchAll(
    declared.map(([name, field]) => [field, fields.get(name)?.shape ?? others, `${path}.${name}`]),
  );
  for (const [name] of present)
    if (!others && !fields.has(name)) faults.push(`${path}.${name} is not declared`);
  for (const [name, { shape, isOptional, declarations }] of fields) {
    if (value[name] === undefined) {
      if (!isOptional) faults.push(`${path}.${name} is missing`);
      continue;
    }
    used.push(...declarations);
    if (choicesOf(shape).includes(value[name]))
      used.push(...declarations.map((declaration) => choice(declaration, value[name])));
  }
  return { faults, used };
}

/** Whether an object is meant as this member of a union, going by fields such as `kind` and `holds`. */
const hasTagsOf = (value: unknown, member: Shape): boolean =>
  member.is !== "object" ||
  [...member.fields].every(([name, { shape, isOptional }]) => {
    const isTag = !isOptional && (shape.is === "literal" || choicesOf(shape).length > 0);
    return !isTag || match(value?.[name], shape, "").faults.length === 0;
  });

export function match(value: unknown, shape: Shape, path: string): Match {
  const verdict = (fits: boolean): Match => ({
    faults: fits ? [] : [`${path} has the wrong type`],
    used: [],
  });
  switch (shape.is) {
    case "literal":
      return verdict(value === shape.value);
    case "primitive":
      return verdict(typeof value === shape.name);
    case "bytes":
      return verdict(value instanceof Uint8Array);
    case "array":
      if (!Array.isArray(value)) return verdict(false);
      return matchAll(value.map((item) => [item, shape.item, `${path}[]`]));
    case "tuple":
      if (!Array.isArray(value) || value.length !== shape.items.length) return verdict(false);
      return matchAll(shape.items.map((item, at) => [value[at], item, `${path}[${at}]`]));
    case "object":
      if (typeof value !== "object" || value === null || Array.isArray(value)) return verdict(false);
      return matchObject(value, shape, path);
    case "union": {
      // `undefined` stands in the type of every optional field, and would hide the fault in its other member.
      const members = shape.members.filter(({ name }) => name !== "undefined");
      const matches = members
        .filter((member) => hasTagsOf(value, member))
        .map((member) => match(value, member, path));
      return matches.sort((a, b) => a.faults.length - b.faults.length)[0] ?? verdict(false);
    }
  }
}
