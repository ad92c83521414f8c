/** How names are spelt in a document. Only the core knows that rule, so this remembers what the core has said. */
import type { NameKind } from "../../../wasm/protocol/calls.ts";
import type { Graph, Outline, StateName } from "../../../wasm/protocol/index.ts";

export type Spelling = (name: string) => string;

/** For the names that an outline lists. */
export function spellingIn({ spellings }: Outline): Spelling {
  const quoted = new Map(spellings);
  return (name) => quoted.get(name) ?? name;
}

export class Speller {
  /** What the present outline and its graphs have said, so that a click or a drag need not wait for the engine. */
  private known = new Map<StateName, string>();

  constructor(private readonly askCore: (names: string[], kind: NameKind) => Promise<string[]>) {}

  readOutline(outline: Outline): void {
    const spelling = spellingIn(outline);
    const { names, places } = outline;
    const listed = [...names.states, ...names.distributions, ...places.map(({ state }) => state)];
    this.known = new Map(listed.map((name) => [name, spelling(name)]));
  }

  readGraph({ states }: Graph): void {
    for (const { name, spelling = name } of states) this.known.set(name, spelling);
  }

  /** For states and distributions, which need not exist yet. The result spells just these names. */
  async states(names: StateName[]): Promise<Spelling> {
    const spellings = new Map(names.map((name) => [name, this.known.get(name)]));
    const unknown = [...spellings.keys()].filter((name) => spellings.get(name) === undefined);
    const asked = unknown.length > 0 ? await this.askCore(unknown, "state") : [];
    for (const [at, name] of unknown.entries()) spellings.set(name, asked[at]);
    return (name) => {
      const spelling = spellings.get(name);
      if (spelling === undefined) throw new Error(`The spelling of \`${name}\` was not asked for.`);
      return spelling;
    };
  }

  /** The unnamed action stays empty. */
  async action(name: string): Promise<string> {
    const [spelling = ""] = name === "" ? [] : await this.askCore([name], "action");
    return spelling;
  }
}
