//! Mutated input to each parser of ours: nothing may panic or take long, and a damaged signed sheet may not verify.
//!
//! A short seeded run by default. `FUZZ_SECONDS=120 FUZZ_SEED=7 cargo test --test fuzz` runs each target that long.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

use calcsheet_design::rows::Lines;
use calcsheet_design::table::{HEAD_ROWS, Table};
use calcsheet_design::{Engine, Input, Options, RuleText, example, examples};
use calcsheet_lang::units::Measure;

/// Pieces that mean something to one parser or another.
const PIECES: &str = "0|1|-1|1e308|1e-320|9999999999999999999999999999999|0.0000000001|,|.|;|\t|\n|\r|\"|'|(|)|[|]|{|}|^|/|*|-|+|@|#|%|\
    :| |\u{a0}|\u{feff}|²|⁻|é|Ø|梁|😀|\0|<=|==|and|not|in|min(|mm|kN|m2|deg|H|/m|No.|in 2 layers|x|none|sep=;|&a |*a|<<: ";

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % bound.max(1) as u64) as usize
    }

    fn mutate(&mut self, bytes: &mut Vec<u8>) {
        let pieces: Vec<&str> = PIECES.split('|').collect();
        let from = self.below(bytes.len() + 1);
        let to = (from + self.below(6)).min(bytes.len());
        let piece = pieces[self.below(pieces.len())];
        // A whole number, where one starts here, so that the input stays readable and reaches further.
        let digits = bytes[from..].iter().position(u8::is_ascii_digit).map_or(to, |skipped| from + skipped);
        let number =
            digits..digits + bytes[digits..].iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count();
        let (range, new): (_, Vec<u8>) = match self.below(10) {
            0 => (from..to, Vec::new()),
            1 => (from..to, vec![self.below(256) as u8]),
            2 => (from..from, bytes[from..to].repeat(1 << self.below(9))),
            3 | 4 => (from..from, piece.into()),
            5 => (from..to, piece.into()),
            _ => (number, pieces[self.below(7)].into()),
        };
        bytes.splice(range, new);
    }
}

fn fuzz<S: AsRef<[u8]>>(rounds: usize, seeds: &[S], mut read: impl FnMut(&[u8])) {
    let setting = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().unwrap());
    let until = setting("FUZZ_SECONDS").map(|seconds| Instant::now() + Duration::from_secs(seconds));
    let mut random = Random(0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(setting("FUZZ_SEED").unwrap_or(0) + 1));
    let mut count = 0;
    while until.map_or(count < rounds, |until| Instant::now() < until) {
        let mut bytes = seeds[random.below(seeds.len())].as_ref().to_vec();
        (0..=random.below(3)).for_each(|_| random.mutate(&mut bytes));
        let outcome = catch_unwind(AssertUnwindSafe(|| read(&bytes)));
        assert!(outcome.is_ok(), "this input panics:\n{}", String::from_utf8_lossy(&bytes[..bytes.len().min(6000)]));
        count += 1;
    }
    println!("{count} inputs");
}

fn fixture(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../fixtures/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn units() {
    let seeds = ["300 mm", "0,35 m", "1 250 kN·m/m", "2.5e-3", "12 cm²/m", "4 N/mm^2", "3 kip-ft/ft", "5 1/m", "30°"];
    fuzz(20_000, &seeds, |bytes| match Measure::parse(&String::from_utf8_lossy(bytes)) {
        Ok(measure) => assert!(measure.value.is_finite()),
        Err(fault) => assert!(!fault.cause.is_empty() && !fault.remedy.is_empty()),
    });
}

#[test]
fn expressions() {
    let seeds =
        ["min(1 + sqrt(200 mm / a), 2)", "-a^(2/3) / a^(2/3) * cos(30 deg)", "a@twice / 1 m", "floor(a / 3 mm)^2"];
    let conditions = ["1 mm < a <= 2 m and not given(a)", "k in [one, two] or k != 'one'"];
    fuzz(1500, &[&seeds[..], &conditions].concat(), |bytes| {
        let formula = serde_json::json!(String::from_utf8_lossy(bytes));
        for (name, rule) in [("x", "quantities: {x: {meaning: x, formula"), ("c", "checks: {c: {require")] {
            let text = format!(
                "code: c\ntitle: c\nclause: c\npack: {{kinds: k}}\nbindings: {{twice: {{a: 2 * a}}}}\n\
                 inputs: {{a: {{meaning: a, unit: mm}}, k: {{meaning: k, choices: [one, two]}}}}\n{rule}: {formula}}}}}"
            );
            let rules = [RuleText { name: "pack.yaml".to_owned(), built_in: false, text }];
            let answer =
                Engine::from_texts(&rules).and_then(|engine| engine.eval("c", None, name, &["a=5mm".to_owned()]));
            let said =
                answer.map_or_else(|errors| errors.to_string(), |answer| calcsheet_reports::text::answer(&answer, ""));
            assert!(!said.is_empty());
        }
    });
}

#[test]
fn bar_notation() {
    let engine = Engine::built_in();
    let seeds = [
        "4H20",
        "4HA20 + 2HA16",
        "6H20 in 2 layers",
        "7T14/m",
        "Ø12 @ 150 mm",
        "3 #8",
        "No. 25 @ 150 mm",
        "2H8 @ 200 mm",
    ];
    fuzz(400, &seeds, |bytes| {
        for (kind, key) in [("beam", "bottom"), ("beam", "links"), ("slab", "top"), ("column", "bars")] {
            let bars = format!("{key}={}", String::from_utf8_lossy(bytes));
            let given = [&format!("kind={kind}"), "b=400mm", "h=500mm", "cover=30mm", &bars].map(str::to_owned);
            let answer = engine.eval("en1992-1-1:2004", None, "A_c", &given);
            assert!(answer.err().is_none_or(|errors| !errors.to_string().is_empty()));
        }
    });
}

fn checks_or_explains(engine: &Engine, input: &Input, options: &Options) {
    match engine.check(input, options) {
        Ok(results) => assert!(calcsheet_reports::html(&calcsheet_reports::sheet(&results)).contains("</html>")),
        Err(errors) => assert!(!errors.to_string().is_empty()),
    }
}

#[test]
fn tables() {
    let (engine, mut options) = (Engine::built_in(), Options::default());
    (options.code, options.kind) = (Some("en1992-1-1:2004".to_owned()), Some("beam".to_owned()));
    options.only = vec!["shear-resistance".to_owned()];
    let plain = String::from_utf8(fixture("contract/shear-rows.csv")).unwrap();
    let continental = format!("Title\r\n\r\n{}", plain.replace(',', ";").replace('.', ","));
    let seeds = [plain.replace(',', "\t"), continental, plain];
    fuzz(300, &seeds, |bytes| checks_or_explains(&engine, &Input::new("rows.csv", bytes), &options));
}

/// Rows past those that are read ahead are split in bulk. They must come out as they do one by one.
#[test]
fn long_tables() {
    let (engine, mut options) = (Engine::built_in(), Options::default());
    (options.code, options.kind) = (Some("en1992-1-1:2004".to_owned()), Some("beam".to_owned()));
    (options.only, options.values) = (vec!["shear-resistance".to_owned()], vec!["V_Rd_c".to_owned()]);
    let plain = String::from_utf8(fixture("contract/shear-rows.csv")).unwrap();
    let (header, rows) = plain.split_once('\n').unwrap();
    let lines = |filler: usize, rows: &[u8]| {
        let filler = "A,300,550,502,30,500,1256.6,100.5,200,2.5,180,0\n".repeat(filler);
        let table =
            Table::of(&Input::new("rows.csv", [format!("{header}\n{filler}").as_bytes(), rows].concat())).ok()?;
        let (mut found, run) = (Vec::new(), engine.table(&table, &options).ok()?);
        let shown =
            |lines: &Lines| lines.iter().filter(|line| line.id != "A").map(|line| format!("{line:?}")).collect();
        run.run(shown, |lines: Vec<String>, _| {
            found.extend(lines);
            Ok(())
        })
        .ok()
        .map(|_| found)
    };
    fuzz(20, &[rows], |rows| {
        if let (Some(early), Some(late)) = (lines(20, rows), lines(HEAD_ROWS, rows)) {
            assert_eq!(early, late);
        }
    });
}

#[test]
fn force_exports() {
    let (engine, design) = (Engine::built_in(), Input::new("design.yaml", fixture("forces/design.yaml")));
    let names =
        "etabs.csv sap2000.csv robot.csv robot-fr.csv midas.csv staad.tsv staad-sections.tsv saf.xlsx rfem.xlsx";
    let seeds: Vec<Vec<u8>> = names.split(' ').map(|name| fixture(&format!("forces/{name}"))).collect();
    let mut options = Options::default();
    (options.forces.cases, options.only) = (vec!["uls=*".to_owned()], vec!["shear-resistance".to_owned()]);
    fuzz(200, &seeds, |bytes| match engine.check_forces(&design, Input::new("forces.csv", bytes).into(), &options) {
        Ok(results) => assert!(results.forces.is_some()),
        Err(errors) => assert!(!errors.to_string().is_empty()),
    });
}

#[test]
fn design_files() {
    let engine = Engine::built_in();
    // Without their comments, which would take most of the damage.
    let bare = |text: &str| {
        text.lines().map(|line| line.split("# ").next().unwrap_or_default()).collect::<Vec<_>>().join("\n")
    };
    let seeds: Vec<String> = examples().filter_map(|(name, _)| example(name)).map(bare).collect();
    fuzz(60, &seeds, |bytes| checks_or_explains(&engine, &Input::new("design.yaml", bytes), &Options::default()));
}

#[cfg(feature = "pdf")]
#[test]
fn signed_sheets() {
    let signed =
        std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../../reports/signing/tests/keys/signed-twice.pdf"))
            .unwrap();
    fuzz(200, &[&signed], |bytes| {
        // Any change of length spoils every offset, and the reader would get no further than the end of the file.
        let same = signed.iter().zip(bytes).take_while(|(a, b)| a == b).count();
        let mut overwritten = signed.clone();
        overwritten[same..].iter_mut().zip(&bytes[same..]).take(1 + same % 8).for_each(|(old, new)| *old = *new);
        let bytes = if same % 3 == 0 { bytes } else { &overwritten };
        let _ = calcsheet_signing::attachments(bytes);
        let inspection = calcsheet_signing::inspect(bytes, None, jiff::Timestamp::now());
        assert!(
            bytes == signed
                || !inspection.is_ok_and(|found| found.foreign_changes.is_empty()
                    && found.signatures.iter().all(|signature| signature.intact.is_ok()))
        );
    });
}
