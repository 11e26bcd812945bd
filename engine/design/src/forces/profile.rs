//! Profiles: how one program lays out its table of forces, and what its signs mean.

use std::sync::{Arc, LazyLock};

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::schema::Schema;
use calcsheet_lang::schema::build::{choice, document, flag, record, text, texts};
use calcsheet_lang::source::Source;
use calcsheet_lang::yaml::{self, Node};
use serde_json::{Value, json};

use super::FORCES;
use crate::pattern::Pattern;

static SCHEMA: LazyLock<Schema> = LazyLock::new(|| Schema::new(schema()));

/// What a column other than a force tells.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Member,
    Storey,
    Alias,
    Case,
    CaseChosenBy,
    CaseType,
    Step,
    Position,
    Point,
    Packed,
}

pub const ROLES: [(Role, &str, &str); 10] = [
    (Role::Member, "member", "The member; of several such columns, the first that is not blank"),
    (Role::Storey, "storey", "The storey, where a member's name repeats on each"),
    (Role::Alias, "alias", "A second name of the member"),
    (Role::Case, "case", "The load case or combination; of several such columns, the first that is not blank"),
    (Role::CaseChosenBy, "case_chosen_by", "Holds the heading of the column that names the case"),
    (Role::CaseType, "case_type", "The type of the case, which `envelope` and `unsigned` take as a step"),
    (Role::Step, "step", "What tells rows of one case apart, such as Max and Min"),
    (Role::Position, "position", "The distance along the member"),
    (Role::Point, "point", "A node, an end, a fraction such as 1/4, or a label that holds x=1.2"),
    (Role::Packed, "packed", "Member, point and case, with slashes between them"),
];

#[derive(Debug, Clone, Default)]
pub struct Marks {
    case: Vec<Pattern>,
    step: Vec<Pattern>,
}

impl Marks {
    /// The texts must be plain.
    pub fn fit(&self, case: &str, steps: &[String]) -> bool {
        self.case.iter().any(|pattern| pattern.matches(case))
            || self.step.iter().any(|pattern| steps.iter().any(|step| pattern.matches(step)))
    }
}

#[derive(Debug, Clone)]
pub struct Profile {
    pub source: Arc<Source>,
    pub built_in: bool,
    pub name: String,
    pub program: String,
    pub title: String,
    pub unconfirmed: Vec<String>,
    pub detect_by: Option<Vec<String>>,
    pub needs: Vec<String>,
    /// Headings, in the order of [`ROLES`] and of [`FORCES`].
    pub columns: [Vec<String>; 10],
    pub forces: [Vec<String>; 6],
    pub tension_positive: bool,
    pub hogging_positive: bool,
    pub depth_along: String,
    pub two_header_rows: bool,
    pub carry_down: bool,
    pub end_actions: bool,
    pub end_to_end: bool,
    /// The sign that turns V into the slope of the sagging moment.
    pub slope: Option<f64>,
    pub case_from_sheet: bool,
    pub case_before: Vec<String>,
    pub case_by_first_word: bool,
    pub case_endings: Vec<String>,
    pub start: Vec<Pattern>,
    pub end: Vec<Pattern>,
    pub same_member: Vec<Pattern>,
    pub totals: Vec<Pattern>,
    pub not_read: Vec<Pattern>,
    pub envelope: Marks,
    pub upper: Marks,
    pub lower: Marks,
    pub unsigned: Marks,
    /// The label of a cell, and the units that each word beside it stands for.
    pub system_label: Option<String>,
    pub systems: Vec<(String, Vec<String>)>,
}

pub fn is_profile(name: &str) -> bool {
    name.ends_with(".profile.yaml") || name.ends_with(".profile.yml")
}

impl Profile {
    pub fn read(source: &Arc<Source>, built_in: bool) -> Result<Self, Diagnostics> {
        let mut errors = Diagnostics::default();
        let root = yaml::parse(source, &mut errors)?;
        SCHEMA.validate(&root, &mut errors);
        let within = |block: &str, key: &str| root.get(block).map(|block| block.strings(key)).unwrap_or_default();
        let patterns = |texts: Vec<String>| texts.iter().map(|text| Pattern::new(text)).collect();
        let marks = |key: &str| Marks { case: patterns(within(key, "case")), step: patterns(within(key, "step")) };
        let word = |key: &str| root.string(key).unwrap_or_default();
        let words = |node: &Node| node.items().iter().filter_map(Node::as_str).map(str::to_owned).collect();
        let systems = root.map("unit_systems").iter().filter(|(key, _)| key.text != "label");
        errors.or(Self {
            source: Arc::clone(source),
            built_in,
            name: word("name").to_lowercase(),
            program: root.string("program").unwrap_or_else(|| word("name")).to_lowercase(),
            title: word("title"),
            unconfirmed: root.strings("unconfirmed"),
            detect_by: root.get("detect_by").map(words),
            needs: root.strings("needs"),
            columns: ROLES.map(|(_, key, _)| within("columns", key)),
            forces: FORCES.map(|force| within("forces", force)),
            tension_positive: word("axial") == "tension",
            hogging_positive: word("moment") == "hogging",
            depth_along: word("depth_along"),
            two_header_rows: root.flag("two_header_rows"),
            carry_down: root.flag("carry_down"),
            end_actions: root.flag("end_actions"),
            end_to_end: root.flag("end_to_end"),
            slope: root.string("slope").map(|slope| if slope == "V" { 1.0 } else { -1.0 }),
            case_from_sheet: root.flag("case_from_sheet"),
            case_before: root.strings("case_before"),
            case_by_first_word: root.flag("case_by_first_word"),
            case_endings: root.strings("case_endings"),
            start: patterns(root.strings("start")),
            end: patterns(root.strings("end")),
            same_member: patterns(root.strings("same_member")),
            totals: patterns(root.strings("totals")),
            not_read: patterns(root.strings("not_read")),
            envelope: marks("envelope"),
            upper: marks("upper"),
            lower: marks("lower"),
            unsigned: marks("unsigned"),
            system_label: within("unit_systems", "label").pop(),
            systems: systems.map(|(key, units)| (key.text.clone(), words(units))).collect(),
        })
    }
}

pub fn schema() -> Value {
    let meanings = [
        "The axial force",
        "The shear along the depth",
        "The moment that bends the depth",
        "The torsion",
        "The shear along the width",
        "The moment that bends the width",
    ];
    let among = |description: &str, options: &[&str]| json!({"description": description, "type": "array", "items": {"enum": options}});
    let marks = |description: &str| {
        let mut marks = record(&[], [("case", texts("Patterns for the case")), ("step", texts("Patterns for a step"))]);
        marks["description"] = json!(description);
        marks
    };
    let systems = json!({
        "description": "Units that a cell elsewhere in the workbook sets: for each word, those of force, moment and length",
        "type": "object",
        "required": ["label"],
        "properties": {"label": text("The cell to the left of the word")},
        "additionalProperties": texts("Units"),
    });
    let profile = record(
        &["name", "title", "columns", "forces", "axial", "moment", "depth_along"],
        [
            ("name", text("What --from calls it. It replaces a built-in profile of this name")),
            ("program", text("A name for --from that several layouts of one program share")),
            ("title", text("The program, as the sheet names it")),
            ("unconfirmed", among("What no source confirms", &["layout", "axial", "moment"])),
            ("detect_by", texts("Further headings that mark this program. Without this key the profile needs --from")),
            ("needs", among("Columns that the table must have", &["position", "point"])),
            ("columns", record(&[], ROLES.map(|(_, key, meaning)| (key, texts(meaning))))),
            ("forces", record(&["N", "V", "M"], FORCES.into_iter().zip(meanings.map(texts)))),
            ("axial", choice("What a positive axial force is", &["compression", "tension"])),
            ("moment", choice("What a positive M is in a beam", &["sagging", "hogging"])),
            ("depth_along", text("The program's name for the local axis along the depth")),
            ("two_header_rows", flag("Headings and units may also stand in the row above the header")),
            ("carry_down", flag("A blank member or case is that of the row above")),
            ("end_actions", flag("Rows come in pairs, start and end, and the second has every sign reversed")),
            ("end_to_end", flag("Every case has rows from one end of a member to the other, unless some are lost")),
            (
                "slope",
                choice("The slope of the sagging moment, by which ends in the wrong order are noticed", &["V", "-V"]),
            ),
            ("case_from_sheet", flag("With no column for it, the case is the name of the sheet or of the file")),
            ("case_before", texts("Text at which that name is cut, beside ` - `")),
            ("case_by_first_word", flag("A case also answers to its first word")),
            ("case_endings", texts("Endings that a case also answers without")),
            ("start", texts("Patterns for the point at the start of a member")),
            ("end", texts("Patterns for the point at its end")),
            ("same_member", texts("Patterns for words in place of a member, in further rows of the one above")),
            ("totals", texts("Patterns for words in place of a member, at the head of rows that have no position")),
            ("not_read", texts("Patterns for sheets and files that repeat the forces in another arrangement")),
            ("envelope", marks("Rows whose forces do not act together")),
            ("upper", marks("Rows of the upper bound of an envelope, which is incomplete without the lower")),
            ("lower", marks("Rows of its lower bound")),
            ("unsigned", marks("Rows whose signs are lost, which cannot be checked")),
            ("unit_systems", systems),
        ],
    );
    document("calcsheet profile of a table of forces", profile)
}
