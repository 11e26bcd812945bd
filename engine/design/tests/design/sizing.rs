//! `size`, against a search of every design with `check`.

use calcsheet_design::size::{Catalogue, Sizing};
use calcsheet_design::{Diagnostics, Input, Options, Verdict, example};

use super::{BEAM, ENGINE, check, file, try_check};

const CASES: &str = "cases: {U: {state: uls, M: 220 kNm, V: 180 kN}, C: {state: characteristic, M: 155 kNm}, \
                     Q: {state: quasi-permanent, M: 115 kNm}}";

fn small() -> Catalogue {
    let texts = |list: &str| list.split(' ').map(str::to_owned).collect();
    let mut catalogue = Catalogue::default();
    (catalogue.diameters, catalogue.link_diameters) = (texts("H12 H20 H32"), texts("H8 H12"));
    (catalogue.spacings, catalogue.link_spacings) = (texts("100 250"), texts("125 300"));
    (catalogue.counts, catalogue.legs, catalogue.layers) = (vec![2, 4], vec![2], Some(1));
    catalogue
}

fn try_size(bytes: impl Into<Vec<u8>>, catalogue: &Catalogue) -> Result<Sizing, Diagnostics> {
    ENGINE.size(&Input::new("design.yaml", bytes), &Options::default(), catalogue, None)
}

fn size(bytes: impl Into<Vec<u8>>) -> Sizing {
    try_size(bytes, &small()).unwrap_or_else(|errors| panic!("{errors}"))
}

fn sized(text: &str) -> String {
    String::from_utf8(size(text).file.unwrap()).unwrap()
}

/// Each choice with its mass in kg/m, from the length of bar in a metre of the member.
fn choices(diameters: &[u32], forms: &[(&str, f64)]) -> Vec<(String, f64)> {
    let mass = |diameter: u32| 7850e-6 * std::f64::consts::FRAC_PI_4 * f64::from(diameter * diameter);
    let each = |size: u32| {
        forms.iter().map(move |(form, length)| (form.replace('_', &format!("H{size}")), length * mass(size)))
    };
    diameters.iter().copied().flat_map(each).collect()
}

/// Checks every lighter design of the small catalogue. `template` has `BARS, ` where the keys go.
#[track_caller]
fn assert_lightest(template: &str, keys: &[(&str, &[(String, f64)])]) {
    let mut designs = vec![(String::new(), 0.0)];
    for (key, choices) in keys {
        let extended = |(text, mass): &(String, f64)| {
            choices.iter().map(|(bars, own)| (format!("{text}{key}: {bars}, "), mass + own)).collect::<Vec<_>>()
        };
        designs = designs.iter().flat_map(extended).collect();
    }
    designs.sort_by(|a, b| a.1.total_cmp(&b.1));
    let passes =
        |bars: &str| try_check(template.replace("BARS, ", bars)).is_ok_and(|found| found.verdict == Verdict::Pass);
    let lighter = designs.iter().position(|(bars, _)| passes(bars)).expect("no design passes");
    assert!(lighter > 1, "the comparison would show nothing");
    let (bars, lightest) = &designs[lighter];
    let mut catalogue = small();
    catalogue.layers =
        keys.iter().any(|(_, choices)| choices.iter().any(|(bars, _)| bars.contains('['))).then_some(2).or(Some(1));
    let auto: String = keys.iter().map(|(key, _)| format!("{key}: auto, ")).collect();
    let sizing = try_size(template.replace("BARS, ", &auto), &catalogue).unwrap();
    let member = &sizing.members[0];
    assert!(member.proved && (member.mass - lightest).abs() < 1e-9, "{member:?} is not {bars}{lightest}");
    assert_eq!(check(sizing.file.unwrap()).verdict, Verdict::Pass);
}

/// Two legs, round a section of these sizes within its cover.
fn links(width: f64, depth: f64) -> Vec<(String, f64)> {
    let length = 2.0 * (width + depth);
    choices(&[8, 12], &[("2_ @ 125 mm", length / 125.0), ("2_ @ 300 mm", length / 300.0)])
}

fn mesh(faces: f64) -> Vec<(String, f64)> {
    choices(&[12, 20, 32], &[("_ @ 100 mm", 10.0 * faces), ("_ @ 250 mm", 4.0 * faces)])
}

#[test]
fn a_beam_gets_the_lightest_of_all_designs() {
    let (bars, links) = (choices(&[12, 20, 32], &[("2_", 2.0), ("4_", 4.0)]), links(290.0, 490.0));
    let keys = [("bottom", &bars[..]), ("top", &bars), ("links", &links)];
    let beam = file(&format!("BARS, {BEAM}, cautious: true, {CASES}")).replace("b: 300 mm", "b: 350 mm");
    assert_lightest(&beam, &keys);
    // This one needs compression bars, and links that hold them.
    assert_lightest(&beam.replace("220 kNm", "580 kNm"), &keys);
    let hogging = beam.replace("M: ", "M: -").replace("cautious", "b_eff: 900 mm, h_f: 120 mm, cautious");
    assert_lightest(&format!("annex: UK\n{hogging}"), &keys);
}

#[test]
fn so_it_does_under_the_other_codes() {
    let (bars, links) = (choices(&[12, 20, 32], &[("2_", 2.0), ("4_", 4.0)]), links(270.0, 470.0));
    let keys = [("bottom", &bars[..]), ("top", &bars), ("links", &links)];
    let beam = |code: &str, keys: &str, cases: &str| {
        let section = "BARS, kind: beam, b: 350 mm, h: 550 mm, cover: 40 mm";
        file(&format!("{section}, {keys}, cases: {{{cases}}}")).replace("en1992-1-1:2004", code)
    };
    let cases = "U: {state: uls, M: 220 kNm, V: 180 kN}, C: {state: characteristic, M: 155 kNm}";
    assert_lightest(&beam("bael:91-99", "f_c28: 30 MPa, steel: FeE500, cracking: harmful", cases), &keys);
    let aashto = "f_c: 30 MPa, steel: Grade 60, setting: interior, crack_exposure: class-1";
    assert_lightest(&beam("aashto-lrfd:2020", aashto, cases), &keys);
    let service = "C: {state: characteristic, M: 120 kNm, V: 120 kN}";
    assert_lightest(&beam("allowable-stress", "sigma_a: 200 MPa, sigma_b: 12 MPa", service), &keys);
}

#[test]
fn layers_are_among_the_designs() {
    let two = [("\"2_\"", 2.0), ("\"4_\"", 4.0), ("[2_, 2_]", 4.0), ("[4_, 2_]", 6.0), ("[4_, 4_]", 8.0)];
    let bars = [choices(&[12], &two[..2]), choices(&[20, 32], &two)].concat();
    let beam = file(&format!("BARS, {BEAM}, cautious: true, links: 2H10 @ 150 mm, {CASES}"));
    assert_lightest(&beam.replace("220 kNm", "350 kNm"), &[("bottom", &bars), ("top", &bars)]);
}

#[test]
fn a_column_a_wall_and_a_two_way_slab_get_the_lightest_of_all_designs() {
    let materials = "concrete: C30/37, steel: B500B, exposure: XC1, cover: 35 mm, cautious: true";
    let member = |keys: &str, [ultimate, service]: [&str; 2]| {
        let cases = format!("U: {{state: uls, {ultimate}}}, C: {{state: characteristic, {service}}}");
        file(&format!("BARS, {materials}, {keys}, cases: {{{cases}, Q: {{state: quasi-permanent, {service}}}}}"))
    };
    let forces = ["M_x: 85 kNm/m, M_y: 70 kNm/m, V_x: 0 kN/m, V_y: 0 kN/m", "M_x: 40 kNm/m, M_y: 30 kNm/m"];
    assert_lightest(
        &member("kind: two-way-slab, h: 250 mm", forces),
        &[("bottom", &mesh(1.0)), ("bottom_y", &mesh(1.0))],
    );
    let forces = ["N: 300 kN/m, M: 150 kNm/m, V: 50 kN/m", "N: 200 kN/m, M: 60 kNm/m"];
    let wall = member("kind: wall, h: 300 mm, l_0: 2 m", forces);
    assert_lightest(&wall, &[("vertical", &mesh(2.0)), ("horizontal", &mesh(2.0))]);
    let column = member(
        "kind: column, b: 350 mm, h: 350 mm, l_0: 3 m",
        ["N: 900 kN, M: 170 kNm, V: 60 kN", "N: 400 kN, M: 40 kNm"],
    );
    let bars = choices(&[12, 20, 32], &[("2_", 2.0), ("4_", 4.0)]);
    assert_lightest(&column, &[("bars", &bars), ("links", &links(280.0, 280.0))]);
}

#[test]
fn the_whole_catalogue_is_gone_through_for_a_large_beam_and_for_zones_that_share_bars() {
    let keys = "bottom: auto, top: auto, side: auto, links: auto";
    let large = file(&format!("{BEAM}, {keys}, {CASES}")).replace("300 mm", "900 mm").replace("550 mm", "1500 mm");
    let large =
        large.replace(" kNm", "00 kNm").replace("22000", "6000").replace("15500", "4000").replace("11500", "3000");
    let wall = example("cement-silo").unwrap().replace("hoops: H12 @ 125 mm", "hoops: auto");
    for text in [large.replace("180 kN", "1800 kN"), wall.replace("vertical: H12 @ 175 mm", "vertical: auto")] {
        let sizing = try_size(text, &Catalogue::default()).unwrap();
        assert!(sizing.file.is_some() && sizing.members.iter().all(|member| member.proved), "{:?}", sizing.members);
    }
}

#[test]
fn bars_that_pass_only_for_lying_far_apart_are_a_last_resort() {
    let slab = |keys: &str| {
        file(&format!(
            "kind: slab, concrete: C30/37, steel: B500B, exposure: XC3, w_max: 0.25 mm, h: 200 mm, cover: 35 mm, {keys}, cases: {{\
             U: {{state: uls, M: 45 kNm/m, V: 30 kN/m}}, C: {{state: characteristic, M: 31 kNm/m}}, \
             Q: {{state: quasi-permanent, M: 31 kNm/m}}}}"
        ))
    };
    let verdict = |keys: &str| check(slab(&format!("secondary: H12 @ 250 mm, {keys}"))).verdict;
    // The closer bars fail and the wider pass.
    assert_eq!(verdict("bottom: H14 @ 200 mm"), Verdict::Fail);
    assert_eq!(verdict("bottom: H14 @ 220 mm"), Verdict::Warning);
    let chosen = |keys: &str, spacings: &[&str]| {
        let mut catalogue = Catalogue::default();
        catalogue.diameters = vec!["14".to_owned()];
        catalogue.spacings = spacings.iter().map(|spacing| (*spacing).to_owned()).collect();
        let sizing = try_size(slab(&format!("secondary: H12 @ 250 mm, bottom: auto{keys}")), &catalogue).unwrap();
        assert!(sizing.file.is_some());
        (sizing.members[0].bars[0].1.concat(), sizing.members[0].incautious)
    };
    assert_eq!(chosen("", &["150", "200", "220"]), ("H14 @ 150 mm".to_owned(), false));
    assert_eq!(chosen(", cautious: false", &["150", "200", "220"]), ("H14 @ 220 mm".to_owned(), false));
    assert_eq!(chosen("", &["200", "220"]), ("H14 @ 220 mm".to_owned(), true));
}

#[test]
fn the_beams_of_a_barrel_roof_are_sized_under_the_forces_that_their_own_bars_give() {
    let roof = example("barrel-roof").unwrap();
    let auto = roof.replace("[2H25, 2H25, 2H25, 2H25, 2H25]", "auto").replace("links: 2H8 @ 150 mm", "links: auto");
    for text in [auto, roof.replace("top: 2H16", "top: auto")] {
        let sizing = try_size(text, &Catalogue::default()).unwrap();
        assert!(sizing.members.iter().all(|member| member.iterated && !member.proved));
        // The roof is short, whatever its bars.
        assert_eq!(check(sizing.file.unwrap()).verdict, Verdict::Warning);
    }
}

#[test]
fn check_refuses_auto_and_names_size() {
    let errors = try_check(file(&format!("{BEAM}, bottom: 4H20, links: auto, {CASES}"))).unwrap_err().to_string();
    assert!(errors.contains("design.yaml:3") && errors.contains("calcsheet size"), "{errors}");
}

#[test]
fn nothing_is_written_unless_the_whole_file_passes() {
    let weak =
        size(file(&format!("{BEAM}, bottom: auto, top: auto, links: auto, {}", CASES.replace("180 kN", "1800 kN"))));
    assert!(weak.file.is_none() && !weak.members[0].found && weak.members[0].proved);
    assert_eq!(weak.results.members[0].governing.as_deref(), Some("en1992-1-1:2004/shear-resistance"));

    let no_service =
        size(file(&format!("{BEAM}, bottom: auto, links: auto, cases: {{U: {{state: uls, M: 9 kNm, V: 9 kN}}}}")));
    assert!(no_service.file.is_none() && no_service.results.verdict == Verdict::Incomplete);

    let other = format!("  - {{id: weak, {BEAM}, bottom: 2H12, {CASES}}}\n");
    assert!(size(file(&format!("{BEAM}, bottom: auto, links: auto, {CASES}")) + &other).file.is_none());
}

#[test]
fn only_the_bars_change_in_any_encoding() {
    let written = example("beam").unwrap().replace("reading room", "salle d'étude").replace('\n', "\r\n");
    let (auto, expected) =
        (written.replace("bottom: 3H25", "bottom: auto"), written.replace("bottom: 3H25", "bottom: 2H32"));
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.into(),
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.chars().map(|c| c as u8).collect(),
    ];
    for encoded in encodings {
        assert_eq!(size(encoded(&auto)).file.unwrap(), encoded(&expected));
    }
}

#[test]
fn a_member_that_merges_another_gets_its_own_bars() {
    let text = format!(
        "code: en1992-1-1:2004\nmembers:\n  - &first {{id: A, {BEAM}, bottom: auto, links: 2H8 @ 200 mm, {CASES}}}\n  \
         - <<: *first  # lighter\n    id: B\n    {}\n",
        CASES.replace("220", "40").replace("155", "30").replace("115", "20")
    );
    assert_eq!(sized(&text), text.replace("auto", "4H20") + "    bottom: 4H12\n");
}

#[test]
fn json_stays_json() {
    let beam: serde_json::Value =
        serde_yaml::from_str(&example("aashto-beam").unwrap().replace("[\"5 #9\", \"5 #9\"]", "auto")).unwrap();
    let sizing = try_size(format!("{beam:#}"), &Catalogue::default()).unwrap();
    let written: serde_json::Value = serde_json::from_slice(&sizing.file.unwrap()).unwrap();
    assert!(written["members"][0]["bottom"].to_string().contains(" #"));
}

#[test]
fn zones_are_sized_one_by_one_under_the_names_of_their_structure() {
    let silo = example("cement-silo").unwrap();
    let auto = silo.replace("{to: 6 m, hoops: H12 @ 125 mm}", "{to: 6 m, hoops: auto}");
    let mut catalogue = small();
    catalogue.spacings = vec!["125".to_owned()];
    assert_eq!(try_size(auto, &catalogue).unwrap().file.unwrap(), silo.as_bytes());
}

#[test]
fn what_cannot_be_sized_is_refused() {
    let refusal = |text: String, catalogue: &Catalogue| try_size(text, catalogue).unwrap_err().to_string();
    let beam = |keys: &str| file(&format!("{BEAM}, bottom: auto, links: auto, {CASES}, {keys}"));
    for given in ["A_s_bottom: 1500 mm2", "A_s: 3000 mm2", "s: 100 mm", "phi_bottom: 12 mm", "M_Rd: 300 kNm"] {
        assert!(refusal(beam(given), &small()).contains("given directly"), "{given}");
    }
    assert!(refusal(beam("").replace("V: 180 kN", "V: 180 kN, A_s: 3000 mm2"), &small()).contains("given directly"));
    assert!(size(beam("cot_theta: 2, d: 490 mm, y_bottom: 12 mm, A_s_top: 226 mm2, z: 430 mm")).members[0].proved);
    let table = ENGINE.size(&Input::new("rows.csv", "id,bottom\nB,auto\n"), &Options::default(), &small(), None);
    assert!(table.unwrap_err().to_string().contains("only in a design file"));
    assert!(refusal(beam("tpo: 2H12"), &small()).contains("unknown key"));
    for diameter in ["0", "2H12", "H12 @ 100 mm", "auto", "", "nan"] {
        let mut catalogue = small();
        catalogue.diameters = vec![diameter.to_owned()];
        assert!(refusal(beam(""), &catalogue).contains("--diameters"), "{diameter}");
    }
}
