/** A design file's values. Every scalar is its text. */
type Tree = string | null | Tree[] | Keys;
type Keys = { [key: string]: Tree };
type Path = string[];
/** A null value removes the key. */
type Change = { path: Path; value?: Tree; rename?: string };
type Design = { name: string; text: string; table: string };
type Problem = { cause: string; remedy: string; line?: number | null; path?: Path | null };

type Field = {
  key: string;
  meaning: string;
  symbol?: { prefix: string; base: string; subscript: string } | null;
  unit?: string;
  choices?: string[][];
  several?: boolean;
  bars?: boolean;
  list?: boolean;
  derived?: boolean;
  assumption?: string | null;
  /** Its value changes which fields there are. */
  reshapes?: boolean;
  /** A list, which is typed with semicolons. */
  many?: boolean;
};
type Block = { key: string; title: string; repeats: boolean; end: Field | null; fields: Field[]; case: Field[] };
type Form = { member: Field[]; case: Field[]; load: Field[]; blocks: Block[] };

type Offer = { id: string; title: string; annexes: string[]; kinds: string[][] };
type Example = { name: string; about: string; text: string; tree: Keys; table: string | null };
type Catalogue = { codes: Offer[]; examples: Example[]; programs: string[]; pdf: boolean };

type Use = { name: string; anchor: string | null; meaning: string; text: string; given: boolean };
type Source = { anchor: string; name: string; rule: string | null; case: string | null; uses: Use[] };
type Checked = {
  members: { name: string; needs: string[] }[];
  sheet: string;
  origins: Source[];
};

type Sized = {
  text: string | null;
  chosen: { name: string; bars: [string, string[]][] }[];
  proved: boolean;
  unmet: { name: string; check: string[] }[];
};

type Rule = {
  id: string;
  code: string;
  name: string;
  clause: string;
  type: string;
  meaning: string;
  unit: string;
  evidence: string;
  unconfirmed: boolean;
  unconfirmed_annexes: string[];
};

type Child = Node | string | null | undefined | false;
