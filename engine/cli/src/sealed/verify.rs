//! `verify`: each question about a signed sheet, answered on its own.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use calcsheet_design::diff::{Revision, diff};
use calcsheet_design::{Diagnostics, Engine, Input, Options, Results, RuleText, Verdict};
use calcsheet_lang::source::read_bytes;
use calcsheet_reports::text;
use calcsheet_signing::{Inspection, TrustAnchors};
use clap::Args;
use serde_json::Value;

use super::{MAX_KEY_BYTES, RESULTS_FILE, RULES_FILE, about, design_name, read_pdf, safe_name, table_name};
use crate::output::{Output, say, write_all};
use crate::{Outcome, Status, refusal};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// Releases whose pages this one cannot draw again. A sheet that names any other version is not
/// excused, or naming one would be a way round the comparison.
const EARLIER_RELEASES: [&str; 1] = ["0.1.0"];

#[derive(Args)]
pub struct Verify {
    /// A sheet written by `check`, signed or not
    pdf: PathBuf,
    /// The certificates that you trust, of authorities or of the signers themselves
    #[arg(long, value_name = "PEM")]
    trust: Option<PathBuf>,
    /// Write the embedded design file, table of forces, rules and results into this folder
    #[arg(long, value_name = "DIR")]
    extract: Option<PathBuf>,
}

/// What a sheet carries.
pub struct Contents {
    pub verdict: Verdict,
    version: String,
    code: String,
    annex: String,
    input: Input,
    forces: Option<Arc<Input>>,
    options: Options,
    rules: Vec<RuleText>,
    results: Input,
}

impl Contents {
    pub fn of(pdf: &[u8], path: &Path) -> Result<Self, Diagnostics> {
        let attachments = calcsheet_signing::attachments(pdf).map_err(about(path))?;
        let foreign = |cause: String| {
            refusal(
                format!("{} is not a calcsheet sheet: {cause}", path.display()),
                "give a PDF that `calcsheet check` wrote",
            )
        };
        let file = |name: &str| {
            let found = attachments.iter().find(|file| file.name == name).map(|file| file.bytes.clone());
            found.ok_or_else(|| foreign(format!("it does not carry {name}")))
        };
        let json = |name: &str| {
            serde_json::from_slice::<Value>(&file(name)?)
                .map_err(|error| foreign(format!("{name} cannot be read ({error})")))
        };
        let (results, rules) = (json(RESULTS_FILE)?, json(RULES_FILE)?);
        let damaged = |error: serde_json::Error| foreign(format!("its attachments cannot be read ({error})"));
        let word = |key: &str| serde_json::from_value::<String>(results[key].clone()).map_err(damaged);
        let mut options: Options = serde_json::from_value(results["options"].clone()).map_err(damaged)?;
        options.today = Some(word("date")?);
        let forces = match results["forces"]["file"].as_str() {
            Some(name) => Some(Arc::new(Input::new(name, file(&table_name(name, &word("file")?))?))),
            None => None,
        };
        Ok(Self {
            forces,
            verdict: serde_json::from_value(results["verdict"].clone()).map_err(damaged)?,
            version: word("version")?,
            code: word("code")?,
            annex: word("annex")?,
            input: Input::new(word("file")?, file(&design_name(&word("file")?))?),
            options,
            rules: serde_json::from_value(rules["files"].clone()).map_err(damaged)?,
            results: Input::new(RESULTS_FILE, file(RESULTS_FILE)?),
        })
    }

    fn run(&self, rules: &[RuleText]) -> Result<Results, Diagnostics> {
        let engine = Engine::from_texts(rules)?;
        match &self.forces {
            Some(table) => engine.check_forces(&self.input, Arc::clone(table), &self.options),
            None => engine.check(&self.input, &self.options),
        }
    }

    /// With the rules that it carries. Release 0.1.0 carried nothing of an annex that changed none of them.
    fn run_again(&self) -> Result<Results, Diagnostics> {
        self.run(&self.rules).or_else(|errors| {
            if self.version != "0.1.0" {
                return Err(errors);
            }
            let text = format!("code: {:?}\nannex: {:?}\ntitle: Not carried\nclause: None\n", self.code, self.annex);
            let bare_annex = RuleText { name: "annex.yaml".to_owned(), built_in: true, text };
            let again = self.run(&[&self.rules[..], &[bare_annex]].concat()).ok();
            let is_unused = |again: &Results| {
                again.members.iter().all(|member| {
                    member.members.is_empty() && !member.checks.iter().any(|check| check.rule.starts_with(&self.code))
                })
            };
            again.filter(is_unused).ok_or(errors)
        })
    }

    fn revision(&self) -> Option<Revision> {
        Revision::read(&self.results).ok().flatten()
    }
}

/// The findings so far, and whether all of them are good.
struct Report {
    text: String,
    sound: bool,
}

impl Report {
    fn line(&mut self, label: &str, finding: &str) {
        self.text += &format!("{label:<13}{}\n", finding.trim_end().replace('\n', "\n             "));
    }

    fn judge(&mut self, label: &str, finding: Result<String, String>) {
        self.sound &= finding.is_ok();
        self.line(label, &finding.unwrap_or_else(|fault| fault));
    }
}

pub fn verify(arguments: &Verify) -> Outcome {
    let pdf = read_pdf(&arguments.pdf)?;
    let trust = arguments
        .trust
        .as_ref()
        .map(|path| TrustAnchors::load(&read_bytes(path, MAX_KEY_BYTES)?).map_err(about(path)))
        .transpose()?;
    let inspection =
        calcsheet_signing::inspect(&pdf, trust.as_ref(), jiff::Timestamp::now()).map_err(about(&arguments.pdf))?;
    let mut report = Report { text: String::new(), sound: true };
    signatures(&inspection, &mut report);
    match Contents::of(&pdf, &arguments.pdf) {
        Ok(contents) => {
            reproduce(&contents, &pdf[..inspection.original_length], &mut report);
            compare_rules(&contents, &mut report);
            report.line("Verdict", &format!("the sheet's own verdict is: {}", contents.verdict));
            if let Some(folder) = &arguments.extract {
                extract(&contents, folder)?;
                report.line("Extracted", &format!("to {}", folder.display()));
            }
        }
        // The broken signature is the news; what broke with it follows from that.
        Err(errors) if inspection.signatures.iter().any(|signature| signature.intact.is_err()) => {
            report.judge("Results", Err(format!("NOT REPRODUCED: {}", causes(&errors))));
        }
        Err(errors) => return Err(errors),
    }
    let conclusion = match (report.sound, trust.is_some()) {
        (false, _) => "NOT VERIFIED",
        (true, true) => "Verified: intact, reproduced, and signed by trusted signers.",
        (true, false) => "Intact and reproduced, but the signers' identity was not established: use --trust.",
    };
    say(&format!("{}\n{conclusion}\n", report.text));
    Ok(if report.sound { Status::Success } else { Status::Negative })
}

fn causes(errors: &Diagnostics) -> String {
    errors.iter().map(|error| error.cause.as_str()).take(3).collect::<Vec<_>>().join("; ")
}

fn signatures(inspection: &Inspection, report: &mut Report) {
    if inspection.signatures.is_empty() {
        report.judge("Signatures", Err("NONE: the sheet is not signed".to_owned()));
    }
    for (index, signature) in inspection.signatures.iter().enumerate() {
        let time =
            signature.signed_at.map(|time| format!("{} by the signer's clock", time.strftime("%Y-%m-%d %H:%M UTC")));
        let who: Vec<String> =
            [Some(signature.signer.clone()), signature.role.clone(), time].into_iter().flatten().collect();
        report.line(&format!("Signature {}", index + 1), &who.join(", "));
        report.judge(
            "  Integrity",
            signature.intact.clone().map(|()| "intact".to_owned()).map_err(|cause| format!("BROKEN: {cause}")),
        );
        let trust = match &signature.trusted {
            None => Ok("identity not established: anyone can make a certificate in any name".to_owned()),
            Some(Ok(())) => {
                Ok("trusted: chain, validity dates and key usage hold; revocation is not checked".to_owned())
            }
            Some(Err(cause)) => Err(format!("NOT TRUSTED: {cause}; revocation is not checked")),
        };
        report.judge("  Signer", trust);
        report.line("  Issuer", &format!("{}; certificate SHA-256 {}", signature.issuer, signature.certificate_sha256));
    }
    let appended = match &inspection.foreign_changes[..] {
        [] => Ok("nothing but signatures".to_owned()),
        changes => Err(format!("CHANGED: {}", changes.join("\n"))),
    };
    report.judge("Appended", appended);
}

fn reproduce(contents: &Contents, pages: &[u8], report: &mut Report) {
    let again = match contents.run_again() {
        Ok(again) => again,
        Err(errors) => {
            return report.judge(
                "Results",
                Err(format!("NOT REPRODUCED: the embedded files cannot be checked: {}", causes(&errors))),
            );
        }
    };
    let earlier = EARLIER_RELEASES.contains(&contents.version.as_str());
    let changes = contents.revision().map(|stated| diff(&stated, &Revision::of(&again)));
    let results = match changes {
        Some(changes) if !changes.is_empty() || changes.old_verdict != changes.new_verdict => {
            Err(format!("NOT REPRODUCED: from the embedded results to what the inputs give:\n{}", text::diff(&changes)))
        }
        Some(_) if earlier => Ok("verdicts and utilisations reproduce from the embedded inputs and rules".to_owned()),
        _ if again.to_json().as_bytes() == contents.results.bytes => {
            Ok("reproduce exactly from the embedded inputs and rules".to_owned())
        }
        _ => Err("NOT REPRODUCED: the embedded results are not those that the inputs give".to_owned()),
    };
    report.judge("Results", results);
    let pages = match (!earlier).then(|| super::pdf(&again)) {
        None => Ok(format!(
            "not compared: made by calcsheet {}, and this is {VERSION}\nso they may not show these results; to be sure, verify with that release",
            contents.version
        )),
        Some(Ok(drawn)) if drawn == pages => Ok("the same, byte for byte, as those that the inputs produce".to_owned()),
        _ if contents.version != VERSION => Err(format!(
            "NOT COMPARED: made by calcsheet {}, which {VERSION} does not know; verify with that release",
            contents.version
        )),
        _ => Err("DIFFERENT from those that the inputs produce".to_owned()),
    };
    report.judge("Pages", pages);
}

/// Rules are corrected from release to release, so a difference is reported but is no fault of the sheet.
fn compare_rules(contents: &Contents, report: &mut Report) {
    let today = RuleText::built_in();
    let (built_in, own): (Vec<&RuleText>, Vec<&RuleText>) = contents.rules.iter().partition(|file| file.built_in);
    let with_today = contents.run(&today.iter().chain(own.iter().copied()).cloned().collect::<Vec<_>>());
    let in_force = with_today.iter().flat_map(|results| &results.rules).filter(|file| file.built_in);
    let changed = built_in.iter().filter(|file| !today.contains(file)).map(|file| file.name.as_str());
    let mut different: Vec<&str> =
        changed.chain(in_force.filter(|file| !built_in.contains(file)).map(|file| file.name.as_str())).collect();
    different.sort_unstable();
    different.dedup();
    if different.is_empty() && own.is_empty() {
        return report.line("Rules", "the same as today's built-in rules");
    }
    let mut finding = "the embedded rules DIFFER from today's built-in rules\n".to_owned();
    if !different.is_empty() {
        finding += &format!("changed, added or removed since: {}\n", different.join(", "));
    }
    if !own.is_empty() {
        finding +=
            &format!("the user's own: {}\n", own.iter().map(|file| file.name.as_str()).collect::<Vec<_>>().join(", "));
    }
    finding += &match (contents.revision(), contents.run(&today)) {
        (Some(stated), Ok(results)) => {
            let mut changes = diff(&stated, &Revision::of(&results));
            changes.inputs.clear();
            changes.utilisations.clear();
            if changes.is_empty() {
                "with today's built-in rules alone, no verdict changes".to_owned()
            } else {
                format!("with today's built-in rules alone:\n{}", text::diff(&changes))
            }
        }
        (_, Err(errors)) => format!("today's built-in rules alone cannot check this design: {}", causes(&errors)),
        (None, _) => String::new(),
    };
    report.line("Rules", &finding);
}

/// Every name is rebuilt from harmless parts, and no link is followed, so nothing lands outside the folder.
fn extract(contents: &Contents, folder: &Path) -> Result<(), Diagnostics> {
    let rule = |file: &RuleText| {
        let parts = file.name.split(['/', '\\']).skip_while(|part| file.built_in && *part == "rules").map(safe_name);
        let top = PathBuf::from(if file.built_in { "rules" } else { "user-rules" });
        (parts.fold(top, |path, part| path.join(part)), file.text.clone().into_bytes())
    };
    let own = [
        (design_name(&contents.input.name).into(), contents.input.bytes.clone()),
        (RESULTS_FILE.into(), contents.results.bytes.clone()),
    ];
    let table =
        contents.forces.iter().map(|table| (table_name(&table.name, &contents.input.name).into(), table.bytes.clone()));
    let mut outputs = Vec::new();
    for (relative, bytes) in own.into_iter().chain(table).chain(contents.rules.iter().map(rule)) {
        let path = folder.join(&relative);
        let through_link =
            relative.ancestors().any(|part| !part.as_os_str().is_empty() && folder.join(part).is_symlink());
        if through_link || (path.exists() && std::fs::read(&path).ok().as_ref() != Some(&bytes)) {
            return Err(refusal(
                format!("{} is in the way, and is left as it is", path.display()),
                "extract into an empty folder",
            ));
        }
        outputs.push(Output::new(&path, bytes));
    }
    for parent in outputs.iter().filter_map(|output| output.path.parent()) {
        std::fs::create_dir_all(parent)
            .map_err(|error| refusal(format!("cannot make {}: {error}", parent.display()), "choose another folder"))?;
    }
    write_all(&outputs)
}
