//! Values given directly that the checks would read in place of the bars, and so pass the lightest whatever they were.

use calcsheet_lang::diagnostic::Diagnostic;
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::rule::Role;
use calcsheet_lang::{Program, SlotId};

use crate::member::{Member, Origin};

const OF_A_FACE: [&str; 8] = ["A_s", "phi", "phi_min", "phi_eq", "n", "layers", "s", "gap"];
const OF_LINKS: [&str; 5] = ["A_sw", "s", "phi_w", "n_legs", "s_t"];

pub fn refuse_overruled(member: &Member, key: &str) -> Result<(), Diagnostic> {
    let program = &*member.program;
    let own: Vec<SlotId> = names(key).iter().filter_map(|name| program.find(name)).collect();
    let areas: Vec<SlotId> = own.iter().copied().filter(|id| program.slot(*id).name.starts_with("A_s")).collect();
    let givens = member.given.iter().chain(member.cases.iter().flat_map(|case| &case.given));
    for given in givens.filter(|given| given.origin == Origin::Written) {
        if own.contains(&given.slot) || follows_from(program, given.slot, &areas) {
            let name = &program.slot(given.slot).name;
            let cause = format!("`{name}` is given directly, so the checks would not read the bars chosen for `{key}`");
            return Err(Diagnostic::at(&given.span, cause, "remove it, or write the bars out"));
        }
    }
    Ok(())
}

/// The values that the bars under a key give, but for their depth.
fn names(key: &str) -> Vec<String> {
    let faces: &[&str] = match key {
        "links" => return OF_LINKS.map(str::to_owned).into(),
        "punching_links" => return OF_LINKS.map(|name| format!("{name}_p")).into(),
        "bars" | "inner_bars" => &["total", "bars"],
        "vertical" | "central" => &["bottom", "top"],
        "horizontal" => &["secondary"],
        "central_y" => &["bottom_y"],
        _ => &[key],
    };
    faces.iter().flat_map(|face| OF_A_FACE.map(|name| format!("{name}_{face}"))).collect()
}

/// An area, a resistance or a stress that is worked out from these. A depth or the angle of the struts is the designer's to fix.
fn follows_from(program: &Program, id: SlotId, areas: &[SlotId]) -> bool {
    let slot = program.slot(id);
    let amounts = [Dimension::AREA, Dimension::FORCE, Dimension::MOMENT, Dimension::STRESS];
    let is_amount =
        slot.value_type.unit().is_some_and(|unit| amounts.contains(&unit.dimension) || unit.text.contains("2/"));
    is_amount && slot.rule.role == Role::Quantity && program.closure(&[id]).iter().any(|used| areas.contains(used))
}
