//! One named entry of a rule file, and the schema of those files.

use serde::Serialize;
use serde_json::{Value, json};

use crate::schema::build::{choice, document, flag, list, named, record, text, texts};
use crate::source::Span;
use crate::yaml::{Content, Node, Text};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Input,
    Parameter,
    Quantity,
    Table,
    Method,
    Check,
}

impl Role {
    /// Each role, with the heading that it stands under in a rule file.
    pub(crate) const SECTIONS: [(&str, Self); 6] = [
        ("inputs", Self::Input),
        ("parameters", Self::Parameter),
        ("quantities", Self::Quantity),
        ("tables", Self::Table),
        ("methods", Self::Method),
        ("checks", Self::Check),
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Parameter => "parameter",
            Self::Quantity => "quantity",
            Self::Table => "table",
            Self::Method => "method",
            Self::Check => "check",
        }
    }
}

/// What the annex in force says about a rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Annexed {
    /// No annex is in force, or the rule is not the annex's business.
    No,
    /// The annex sets it.
    Set,
    /// The annex keeps the recommended value.
    Kept,
    /// The annex's choice is not encoded, so there is no value.
    NotEncoded,
    /// Not encoded, and the design file accepts the recommended value.
    Accepted,
}

#[derive(Debug, Clone)]
pub struct Rule {
    pub name: String,
    pub role: Role,
    pub code: String,
    pub clause: String,
    pub annexed: Annexed,
    /// The user's file that added or changed the rule; `None` for a rule as it is built in.
    pub user_file: Option<String>,
    /// Whether a user's file replaced part of an existing rule.
    pub overridden: bool,
    /// No source that we could open confirms the value.
    pub unconfirmed: bool,
    /// The codes whose files override it.
    pub(crate) changers: Vec<String>,
    pub(crate) kinds: Vec<Text>,
    pub span: Span,
    pub(crate) node: Node,
}

/// The keys that say how a value is found. An override that has one of them replaces them all.
const BODY_KEYS: [&str; 9] = ["value", "formula", "empirical", "cases", "by", "columns", "rows", "between", "take"];

impl Rule {
    pub fn id(&self) -> String {
        format!("{}/{}", self.code, self.name)
    }

    pub fn changed_by(&self, code: &str) -> bool {
        self.changers.iter().any(|changer| changer == code)
    }

    pub fn meaning(&self) -> &str {
        self.field("meaning").unwrap_or(&self.name)
    }

    /// The equation or table number within the clause.
    pub fn reference(&self) -> Option<&str> {
        self.field("ref")
    }

    pub fn note(&self) -> Option<&str> {
        self.field("note")
    }

    /// Where the value was read.
    /// What to tell a user whose value breaks a `possible` condition.
    pub fn remedy(&self) -> Option<&str> {
        self.field("remedy")
    }

    pub fn source(&self) -> Option<&str> {
        self.field("source")
    }

    /// What the sheet says when the value is used without having been given.
    pub fn assumption(&self) -> Option<&str> {
        self.field("assumption")
    }

    /// Whether a higher figure is the safer one, where the rule says.
    pub fn higher_is_safer(&self) -> Option<bool> {
        self.field("safer").map(|side| side == "higher")
    }

    pub fn tags(&self) -> Vec<String> {
        self.node.strings("tags")
    }

    pub fn written_as(&self) -> Vec<String> {
        self.node.strings("written_as")
    }

    /// Values of the parts, as `wall.f_ck`, of which the first that exists supplies this input.
    pub fn borrows(&self) -> Vec<Text> {
        self.node.texts("borrows")
    }

    /// Whether a sheet leaves the value out while it is zero or false.
    pub fn is_quiet(&self) -> bool {
        self.node.flag("quiet")
    }

    /// Whether the input belongs to a load case by its nature, and not through its default.
    pub fn is_per_case(&self) -> bool {
        self.node.flag("per_case")
    }

    /// Whether the value is a total even on a strip, and so cannot be written per unit width.
    pub fn is_total(&self) -> bool {
        self.node.flag("total")
    }

    pub fn is_advisory(&self) -> bool {
        self.node.flag("advisory")
    }

    pub(crate) fn field(&self, key: &str) -> Option<&str> {
        self.node.get(key).and_then(Node::as_str)
    }

    pub(crate) fn apply_override(&mut self, changes: &Node) {
        let new_body = BODY_KEYS.iter().any(|key| changes.get(key).is_some());
        let replaced =
            |key: &str| changes.get(key).is_some() || (new_body && (BODY_KEYS.contains(&key) || key == "source"));
        let kept = self.node.entries().iter().filter(|(key, _)| !replaced(&key.text));
        self.node.content = Content::Map(kept.chain(changes.entries()).cloned().collect());
        self.unconfirmed = changes.flag("unconfirmed") || (self.unconfirmed && !new_body);
    }
}

type Keys = Vec<(&'static str, Value)>;

fn description_keys() -> Keys {
    vec![
        ("meaning", text("What it is, in a few words")),
        ("clause", text("The clause, where it is not the file's")),
        ("ref", text("The number of the equation or table")),
        ("note", text("A remark for the sheet and the rule reference")),
        ("source", text("Where the value was read")),
        ("unconfirmed", flag("No source confirms it; every sheet that uses it says so")),
    ]
}

fn type_keys() -> Keys {
    vec![
        ("symbol", text("How it is printed, where the name does not say")),
        ("unit", text("Its dimension, and the unit it is printed in")),
        ("choices", texts("The options of a text value")),
        ("several", flag("More than one of the choices may hold at once")),
        ("boolean", flag("The value is true or false")),
        ("sign", choice("What a user may give; not-negative unless stated", &["positive", "not-negative", "any"])),
        ("quiet", flag("A sheet leaves it out while it is zero or false")),
        ("safer", choice("The side on which a claim is safe, for a value that no check uses", &["higher", "lower"])),
        ("possible", texts("Conditions without which the input is an error")),
        ("remedy", text("What that error tells the user to do, in place of the condition")),
    ]
}

fn limit_keys() -> Keys {
    vec![
        ("if_given", choice("Whether a value given for it holds under bindings too", &["everywhere", "here"])),
        ("valid", texts("Conditions outside which the value is out of scope")),
        ("assumption", text("Printed as an assumption whenever the value is used and was not given")),
    ]
}

fn empirical() -> Value {
    named("The units that a formula which is not homogeneous assumes", text("A unit"))
}

fn case() -> Value {
    record(
        &[],
        [
            ("when", text("The condition")),
            ("then", text("The formula if it holds")),
            ("else", text("The formula if no condition above holds")),
            ("empirical", empirical()),
            ("ref", text("The number of the equation")),
            ("note", text("Why, in a few words")),
        ],
    )
}

fn body_keys() -> Keys {
    let cell = json!({"type": ["string", "number", "boolean", "null"]});
    vec![
        ("value", text("A constant")),
        ("formula", text("A formula")),
        ("empirical", empirical()),
        ("cases", list("Formulas under conditions; the first that holds is taken", case())),
        ("by", texts("The key of a table's rows, then that of its columns")),
        ("columns", texts("The headings of a table's columns")),
        (
            "rows",
            named(
                "The rows of a table",
                json!({"type": ["string", "number", "boolean", "null", "array"], "items": cell}),
            ),
        ),
        ("between", texts("For each key, what to do between two numeric headings: exact, linear, below or above")),
        ("take", choice("Which cell governs when several choices hold", &["max", "min"])),
    ]
}

fn input_keys() -> Keys {
    let default = json!({
        "description": "A formula, or cases, used and printed as an assumption when no value is given",
        "type": ["string", "number", "boolean", "array"],
        "items": case(),
    });
    vec![
        ("default", default),
        ("per_case", flag("It is given with each load case")),
        ("written_as", texts("Places in the blocks of parts where it may be written, as hopper.beta")),
        ("borrows", texts("Values of the parts, as wall.f_ck, of which the first that exists supplies it")),
        ("total", flag("A force that cannot be written per metre, even on a slab")),
        ("action", text("When a non-zero value of this force must be taken up by some check")),
    ]
}

fn check_keys() -> Keys {
    vec![
        ("tags", texts("Words that --only selects by")),
        ("kinds", texts("The member kinds it concerns; the file's, or all, unless stated")),
        ("for_each", texts("Bindings under each of which the check is made")),
        ("applies", text("When the check is made")),
        ("require", text("Demand against capacity, or any other condition")),
        ("unit", text("The unit in which the two sides are printed")),
        ("advisory", flag("Advice: not meeting it is a warning")),
        ("shows", texts("Further values to work on the sheet with this check")),
    ]
}

/// The JSON Schema of a rule file.
pub fn schema() -> Value {
    let entry = |required: &[&str], groups: Vec<Keys>| record(required, groups.concat());
    let value = entry(&["meaning"], vec![description_keys(), type_keys(), limit_keys(), body_keys()]);
    let input = entry(&["meaning"], vec![description_keys(), type_keys(), limit_keys(), input_keys()]);
    let call = vec![
        ("solver", text("The mechanics solver")),
        ("with", named("Its arguments", text("A formula"))),
        ("reads", texts("Values that the solver of a structure reads by name")),
    ];
    let mut changes = [limit_keys(), body_keys(), input_keys(), check_keys()].concat();
    changes.retain(|(key, _)| !["unit", "per_case", "kinds"].contains(key));
    let omission = record(
        &["what"],
        [
            ("what", text("What is not checked")),
            ("clause", text("Its clause")),
            ("kinds", texts("The member kinds it concerns")),
            ("when", text("A condition on the member")),
        ],
    );
    let pack = record(
        &["kinds"],
        [
            ("kinds", texts("The member kinds that the code checks")),
            ("extends", texts("Codes whose rules this one builds on")),
            ("combinations", text("The code whose rules combine this one's loads")),
            ("serves", texts("For a pack of structures: the codes that may check their parts")),
            ("not_covered", named("Clauses that are not encoded", text("Their subject"))),
        ],
    );
    let links = || ("give", named("The part's values, and the names here that supply them", text("A name")));
    let part_case = record(
        &["give"],
        [("suffix", text("Added to the name of the case")), ("when", text("A condition on the case")), links()],
    );
    let part = record(
        &["title", "kind"],
        [
            ("title", text("What the part is")),
            ("kind", text("The kind of member that it is")),
            ("kinds", texts("The kinds that have this part; the file's unless stated")),
            ("when", text("A condition on the member")),
            ("along", text("The per-case position along which a design file may divide it into zones")),
            ("repeats", flag("A design file lists any number of them")),
            ("bars", named("The part's bar keys, and the keys here that fill them", texts("A key"))),
            ("optional", texts("Values handed over only if the part's code has them and they are not missing")),
            ("withhold", texts("Keys that the part must not take over")),
            links(),
            ("cases", list("The cases that each case here makes", part_case)),
        ],
    );
    let report = record(
        &["title", "values"],
        [
            ("title", text("What the values are")),
            ("values", texts("Their names")),
            ("when", text("A condition on the member or the case")),
        ],
    );
    let file = record(
        &["title"],
        [
            ("format", json!({"description": "The version of the file format", "enum": [1]})),
            ("code", texts("The code or codes that the file belongs to; that of the nearest pack.yaml unless stated")),
            ("pack", pack),
            ("annex", text("Makes the file part of this annex")),
            ("clause", text("The clause that the file encodes")),
            ("title", text("The subject of the file")),
            ("kinds", texts("The member kinds that the file's checks, parts and overrides concern")),
            ("inputs", named("Values that a design file gives", input)),
            ("parameters", named("Nationally determined values", value.clone())),
            ("quantities", named("Derived values", value.clone())),
            ("tables", named("Values that are looked up", value)),
            (
                "methods",
                named("Calls to numerical mechanics", entry(&["meaning", "solver"], vec![description_keys(), call])),
            ),
            (
                "bindings",
                named(
                    "Sets of replacements, used as name@binding",
                    named("Names and what stands for them", text("A formula")),
                ),
            ),
            ("checks", named("Requirements", entry(&["require"], vec![description_keys(), check_keys()]))),
            ("parts", named("Members that this one hands its forces to", part)),
            (
                "cases",
                named(
                    "The cases that a structure makes for itself",
                    record(
                        &["give"],
                        [
                            ("when", text("A condition on the structure")),
                            ("give", named("Per-case inputs and their values", text("A value"))),
                        ],
                    ),
                ),
            ),
            ("reports", list("Values that the sheet shows whether or not a check uses them", report)),
            ("language", text("Makes the file a translation into this language, such as fr")),
            ("decimal_comma", flag("The language writes 0,5 for a half")),
            ("texts", named("English texts and their translations", text("The translation"))),
            ("overrides", named("Changes to rules defined elsewhere", entry(&[], vec![description_keys(), changes]))),
            ("keeps", texts("Parameters for which the annex keeps the recommended value")),
            ("keeps_unconfirmed", texts("The same, where no source confirms it")),
            ("not_checked", list("What the first page lists as not checked", omission)),
        ],
    );
    document("calcsheet rule file", file)
}
