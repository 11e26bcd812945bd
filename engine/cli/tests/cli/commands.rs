use serde_json::{Value, json};

use crate::{Folder, b1, contract, fixture};

fn find<'a>(list: &'a Value, key: &str, value: &str) -> &'a Value {
    list.as_array().unwrap().iter().find(|item| item[key] == value).unwrap()
}

#[test]
fn check_writes_the_json_of_the_contract() {
    let folder = Folder::new();
    folder
        .run(&["check", &fixture("contract/beam.yaml"), "-o", "out.json", "-o", "out.html"])
        .expect(1, &["B1 (beam): pass", "Verdict: fail"]);
    let results = folder.json("out.json");
    assert_eq!(
        [&results["format"], &results["verdict"], &results["date"]],
        [&json!(1), &json!("fail"), &json!("2026-01-31")]
    );
    let b1 = find(&results["members"], "id", "B1");
    let shear = find(&b1["checks"], "rule", "en1992-1-1:2004/shear-resistance");
    assert_eq!(
        [&shear["clause"], &shear["case"], &shear["verdict"], &shear["demand"]],
        [&json!("6.2.3"), &json!("ULS1"), &json!("pass"), &json!({"value": 180.0, "unit": "kN"})]
    );
    let resistance = find(&b1["values"], "name", "V_Rd_c");
    assert!(
        (resistance["value"].as_f64().unwrap() - 86.23).abs() < 0.005
            && resistance["unit"] == "kN"
            && resistance["case"] == "ULS1"
    );
    assert_eq!(find(&b1["trace"], "name", "gamma_c")["source"], "recommended");
    assert!(String::from_utf8(folder.read("out.html")).unwrap().contains("<math"));
}

#[test]
fn the_exit_status_follows_the_verdict() {
    let claimed = |value: &str| format!("{}    claims: [{{name: V_Rd_s, value: {value}}}]\n", b1());
    let files = [
        (b1(), 0, "Verdict: pass"),
        (b1().replace("M: 115 kNm", "M: 140 kNm"), 0, "Verdict: warning"),
        (b1().replace("M: 220 kNm", "M: 260 kNm"), 1, "Verdict: fail"),
        (b1().replace("exposure: XC1", ""), 3, "needs exposure"),
        (b1().replace("concrete: C30/37", "f_ck: 100 MPa"), 3, "Verdict: out-of-scope"),
        (b1().replace("300 mm", "300"), 2, "design.yaml:16:8"),
        (claimed("200 kN"), 0, "safe"),
        (claimed("300 kN"), 1, "Verdict: pass"),
    ];
    let folder = Folder::new();
    for (text, status, words) in files {
        folder.write("design.yaml", text);
        folder.run(&["check", "design.yaml"]).expect(status, &[words]);
    }
}

#[test]
fn a_run_that_cannot_finish_replaces_nothing() {
    let folder = Folder::new();
    folder.write("good.json", "{\"code\": \"en1992-1-1:2004\", \"members\": [{\"id\": \"B\", \"kind\": \"beam\"}]}");
    folder.write("bad.yaml", b1().replace("cover", "cuver"));
    folder.write("out.html", "earlier");
    folder.run(&["check", "bad.yaml", "-o", "out.html"]).expect(2, &["did you mean `cover`"]);
    folder.run(&["check", "good.json", "-o", "out.html", "-o", "nowhere/out.json"]).expect(2, &["cannot write"]);
    folder.run(&["check", "good.json", "-o", "out.html", "-o", "out.docx"]).expect(2, &[".pdf"]);
    folder.run(&["check", "good.json", "-o", "./good.json"]).expect(2, &["would replace the design file"]);
    folder.run(&["check", "absent.yaml", "-o", "out.html"]).expect(2, &["absent.yaml"]);
    assert_eq!(folder.read("out.html"), b"earlier");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[test]
fn the_date_is_the_projects_before_the_environments() {
    let folder = Folder::new();
    folder.write("design.yaml", b1().replace("  reference:", "  date: 2025-12-24\n  reference:"));
    folder
        .run(&["check", "design.yaml", "--annex", "UK", "--values", "f_ctd", "-o", "out.json"])
        .expect(0, &["annex UK", "f_ctd"]);
    assert_eq!(folder.json("out.json")["date"], "2025-12-24");
}

#[test]
fn a_users_rules_add_and_override_and_the_sheet_says_so() {
    let folder = Folder::new();
    folder.write("design.yaml", b1());
    let rules = "code: en1992-1-1:2004\nclause: Office 4\ntitle: Ours\noverrides: {gamma_s: {value: 1.4}}\nchecks: {stocky: {meaning: Stocky, require: h <= 2 * b}}";
    folder.write("ours/rules.yaml", rules);
    folder
        .run(&["check", "design.yaml", "--rules", "ours", "-o", "out.html"])
        .expect(1, &["stocky added by ours/rules.yaml"]);
    assert!(String::from_utf8(folder.read("out.html")).unwrap().contains("gamma_s changed by ours"));
    folder.run(&["test", "ours"]).expect(1, &["stocky has no worked example"]);
    folder.write("ours/rules.yaml", rules.replace("2 * b", "2"));
    folder.run(&["check", "design.yaml", "--rules", "ours"]).expect(2, &["cannot compare"]);
}

#[test]
fn completions_and_the_manual_page_name_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Folder::new().run(&["completions", shell]).expect(0, &["claim-tolerance", "verify"]);
    }
    Folder::new().run(&["man"]).expect(0, &[".TH calcsheet 1", ".SH CHECK", "\\-\\-annex", "Exit status"]);
    Folder::new().run(&["completions", "bash"]).expect(0, &["cement-silo", "bael:91-99", "two-way-slab"]);
}

#[test]
fn the_help_says_what_every_argument_is() {
    let help = |command: &str| Folder::new().run(&[command, "--help"]).expect(0, &["Usage:"]).text.clone();
    // A description that runs on to another line is indented further.
    let is_entry = |line: &&str| (2..=6).contains(&(line.len() - line.trim_start().len()));
    let entries = |text: &str| text.lines().filter(is_entry).map(str::to_owned).collect::<Vec<_>>();
    for line in entries(&help("--help")) {
        let command = line.split_whitespace().next().unwrap();
        if command != "help" && !command.starts_with('-') {
            entries(&help(command)).iter().for_each(|line| assert!(line.trim().contains("  "), "{command}: {line}"));
        }
    }
}

#[test]
fn eval_gives_a_value_with_its_working() {
    let folder = Folder::new();
    let eval = |extra: &[&str]| {
        folder.run(&[&["eval", "en1992-1-1:2004", "V_Rd_c", "b=300mm", "d=502 mm", "A_sl=1256.6mm2"], extra].concat())
    };
    eval(&["f_ck=30MPa"])
        .expect(0, &["k = min(1 + sqrt(200 mm / d), 2) = min(1 + sqrt(200 mm / 502 mm), 2) = 1.631", "86.23 kN"]);
    let answer = eval(&["concrete=C30/37", "--json"]).expect(0, &[]).json();
    assert!(
        answer["name"] == "V_Rd_c"
            && answer["unit"] == "kN"
            && (answer["value"].as_f64().unwrap() - 86.23).abs() < 0.005
    );
    eval(&[]).expect(1, &["needs concrete"]);
    eval(&["f_ck=30"]).expect(2, &["has no unit"]);
    folder.run(&["eval", "en1992-1-1:2004", "f_cd", "f_ck=30MPa", "--annex", "UK"]).expect(0, &["17 MPa"]);
    folder.run(&["eval", "en1992-1-1:2004", "V_Rdc"]).expect(2, &["did you mean `V_Rd_c`"]);
}

#[test]
fn the_catalogue_and_the_examples_can_be_browsed() {
    let folder = Folder::new();
    let rules = folder.run(&["rules", "--json"]).expect(0, &[]).json();
    assert!(
        rules
            .as_array()
            .unwrap()
            .iter()
            .all(|rule| ["quantity", "parameter", "table", "check"].map(Value::from).contains(&rule["type"]))
    );
    let shear = find(&rules, "id", "en1992-1-1:2004/V_Rd_c");
    assert_eq!([&shear["code"], &shear["clause"], &shear["evidence"]], ["en1992-1-1:2004", "6.2.2", "published"]);
    folder.run(&["explain", "en1992-1-1:2004/v_min"]).expect(0, &["FR annex", "0.035"]);
    folder.run(&["example"]).expect(0, &["t-beam"]);
    folder.run(&["example", "bean"]).expect(2, &["did you mean `beam`"]);
    folder.write("beam.yaml", &folder.run(&["example", "beam"]).text);
    folder.run(&["check", "beam.yaml"]).expect(0, &["Verdict: pass"]);
}

#[test]
fn diff_takes_design_files_or_results() {
    let folder = Folder::new();
    folder.write("old.yaml", contract());
    folder.write("new.yaml", contract().replace("top: 2H12\n    links: 2H8 @ 250", "top: 3H16\n    links: 2H8 @ 250"));
    folder.run(&["check", "old.yaml", "-o", "old.json"]);
    folder.run(&["check", "new.yaml", "-o", "new.json"]);
    let of_designs = folder.run(&["diff", "old.yaml", "new.yaml"]);
    of_designs.expect(1, &["2H12  ->  3H16", "Verdict: fail -> incomplete"]);
    assert_eq!(folder.run(&["diff", "old.json", "new.json"]).text, of_designs.text);
    folder.run(&["diff", "old.json", "old.yaml"]).expect(0, &["No differences"]);
}

#[test]
fn files_stored_by_the_first_release_still_open() {
    let folder = Folder::new();
    let frozen = |name: &str| fixture(&format!("frozen/format-1/{name}"));
    folder
        .run(&["check", &frozen("design.yaml"), "--rules", &frozen("pack"), "-o", "now.json"])
        .expect(1, &["Verdict: pass", "carried from f_ywd"]);
    folder.run(&["test", &frozen("pack")]).expect(0, &[]);
    let changes = folder.run(&["diff", &frozen("results.json"), "now.json", "--json"]).json();
    assert!(changes["inputs"] == json!([]) && changes["old_verdict"] == changes["new_verdict"], "{changes:#}");
}

#[test]
fn a_shell_is_written_as_a_mesh() {
    let folder = Folder::new();
    folder.run(&["check", &fixture("examples/masonry-shell.yaml"), "-o", "shell.obj"]).expect(0, &["not predicted"]);
    let mesh = String::from_utf8(folder.read("shell.obj")).unwrap();
    let lines = |mark| -> Vec<Vec<f64>> {
        let rests = mesh.lines().filter_map(|line| line.strip_prefix(mark));
        rests.map(|rest: &str| rest.split(' ').map(|number| number.parse().unwrap()).collect()).collect()
    };
    let (points, faces) = (lines("v "), lines("f "));
    // Nine lines, of which the middle one has the span and the rise, in metres.
    assert_eq!(points[4], [-19.25, 0.0, -2.31 - 4.235].map(|part: f64| (1e6 * part).round() / 1e6));
    assert_eq!(faces.len(), 8 * (points.len() / 9 - 1));
    assert_eq!(faces[0], [1.0, 10.0, 11.0, 2.0]);
    assert_eq!(faces[faces.len() - 1][2], points.len() as f64);

    folder
        .run(&["check", &fixture("examples/beam.yaml"), "-o", "out.json", "-o", "shell.obj"])
        .expect(2, &["no member has a surface"]);
    assert!(folder.read("shell.obj") == mesh.as_bytes() && !folder.path("out.json").exists());
}

#[test]
fn the_company_pack_of_the_manual_passes_its_own_examples() {
    Folder::new().run(&["test", &fixture("../packs/handout-advice")]).expect(0, &[" 0 failed. Gaps: 0."]);
}
